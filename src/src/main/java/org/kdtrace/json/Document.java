package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;

/** Parses a JSON or YAML document, and finds the line of a value when an error needs it. */
public final class Document {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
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
      JsonNode root = value(parser, 0);
      if (parser.nextToken() != null) {
        throw fault(
            parser,
            "there is more after the end of the document. Remove it, or look for a stray closing bracket before it.");
      }
      return new Field(new Document(source), root);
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

  private static JsonNode value(JsonParser parser, int depth) throws IOException {
    if (depth > Limit.NESTING.most()) {
      throw fault(
          parser, Limit.NESTING.refusal("Look for brackets that are opened and never closed."));
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String key = parser.currentName();
          // The parser can check this too, but builds a set for each object to do so.
          if (object.has(key)) {
            throw new JsonParseException(
                parser, "Duplicate field '" + key + "'", parser.currentTokenLocation());
          }
          parser.nextToken();
          object.set(key, value(parser, depth + 1));
        }
        return object;
      }
      case START_ARRAY -> {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(value(parser, depth + 1));
        }
        return array;
      }
      case VALUE_NULL -> {
        return NODES.nullNode();
      }
      default -> {
        // Scalars keep their spelling: 0.1 stays exact, and an id keeps its leading zeros.
        return NODES.textNode(parser.getText());
      }
    }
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
