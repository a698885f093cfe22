package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;

/** Parses a JSON or YAML document, and finds the line of a value when an error needs it. */
public final class Document {
  /**
   * Scalars of one or two ASCII characters, by those. Most labels and coordinates are such, and
   * shared strings are compared and hashed at once.
   */
  private static final @Nullable String[] SHORT = new String[1 << 14];

  private final Source source;

  /** Opens the text anew each time. */
  public interface Source {
    JsonParser open() throws IOException;
  }

  private Document(Source source) {
    this.source = source;
  }

  public static Field parse(Source source) {
    try (JsonParser parser = source.open()) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("the file is empty.");
      }
      Field.Kind kind = kind(parser.currentToken());
      Field root = Field.root(new Document(source), kind, text(parser, kind));
      if (parser.currentToken().isStructStart()) {
        fill(root, parser, 0);
      }
      if (parser.nextToken() != null) {
        throw fault(
            parser,
            "there is more after the end of the document. Remove it, or look for a stray closing bracket before it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String what =
          e.getOriginalMessage()
              .replaceAll("(?s) ?\\((?:start marker|for \\w+ starting) at .*", "")
              .replaceAll(":? ?(?:enable `|\\(not recognized as one).*", "")
              .strip();
      InvalidInputException fault =
          new InvalidInputException(what + ". Check the brackets, commas and quotes there.");
      throw at == null
          ? fault
          : fault.within("line " + at.getLineNr() + ", column " + at.getColumnNr());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InvalidInputException fault(JsonParser parser, String message) {
    return new InvalidInputException(message)
        .within("line " + parser.currentTokenLocation().getLineNr());
  }

  /** Reads the members of a list or an object. */
  private static void fill(Field field, JsonParser parser, int depth) throws IOException {
    for (JsonToken token = parser.nextToken();
        token != null && !token.isStructEnd();
        token = parser.nextToken()) {
      String key = null;
      if (token == JsonToken.FIELD_NAME) {
        key = parser.currentName();
        // The parser can check this too, but builds a set for each object to do so.
        if (field.member(key) != null) {
          throw new JsonParseException(
              parser, "Duplicate field '" + key + "'", parser.currentTokenLocation());
        }
        token = parser.nextToken();
      }
      if (depth >= Limit.NESTING.most()) {
        throw fault(
            parser, Limit.NESTING.refusal("Look for brackets that are opened and never closed."));
      }
      Field.Kind kind = kind(token);
      Field member = field.add(key, kind, text(parser, kind));
      if (token.isStructStart()) {
        fill(member, parser, depth + 1);
      }
    }
  }

  private static Field.Kind kind(JsonToken token) {
    return token == JsonToken.START_OBJECT
        ? Field.Kind.OBJECT
        : token == JsonToken.START_ARRAY
            ? Field.Kind.LIST
            : token == JsonToken.VALUE_NULL ? Field.Kind.NULL : Field.Kind.SCALAR;
  }

  /** Scalars keep their spelling: 0.1 stays exact, and an id keeps its leading zeros. */
  private static String text(JsonParser parser, Field.Kind kind) throws IOException {
    if (kind != Field.Kind.SCALAR) {
      return "";
    }
    int length = parser.getTextLength();
    if (length == 0 || length > 2) {
      return parser.getText();
    }
    char[] chars = parser.getTextCharacters();
    char first = chars[parser.getTextOffset()];
    char second = length == 1 ? 0 : chars[parser.getTextOffset() + 1];
    if (first > 0x7F || second > 0x7F || (second == 0 && length == 2)) {
      return parser.getText();
    }
    String known = SHORT[second << 7 | first];
    if (known == null) {
      known = parser.getText();
      SHORT[second << 7 | first] = known;
    }
    return known;
  }

  /** The line of the value at a JSON pointer, or 0. Lines are not kept, as few files need them. */
  int line(String pointer) {
    try (JsonParser parser = source.open()) {
      parser.nextToken();
      int line = parser.currentTokenLocation().getLineNr();
      for (JsonPointer rest = JsonPointer.compile(pointer);
          line > 0 && !rest.matches();
          rest = rest.tail()) {
        line = enter(parser, rest);
      }
      return line;
    } catch (IOException e) {
      return 0;
    }
  }

  /**
   * Moves from the start of an object or a list to one of its values, and gives that one's line.
   */
  private static int enter(JsonParser parser, JsonPointer wanted) throws IOException {
    for (int index = 0;
        parser.nextToken() != null && !parser.currentToken().isStructEnd();
        index++) {
      int line = parser.currentTokenLocation().getLineNr();
      boolean isKey = parser.currentToken() == JsonToken.FIELD_NAME;
      boolean found =
          isKey ? wanted.matchesProperty(parser.currentName()) : wanted.matchesElement(index);
      if (isKey) {
        parser.nextToken();
      }
      if (found) {
        return line;
      }
      parser.skipChildren();
    }
    return 0;
  }
}
