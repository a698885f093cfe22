package org.kdtrace.grader.set;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML as a {@link Field}. It works from the parser's events, so no tag ever makes an object,
 * every scalar keeps its spelling ({@code no}, {@code 007}), and aliases expand within bounds. The
 * result is JSON with each value on its YAML line, so that errors name the right one.
 */
final class Yaml {
  private static final Set<String> NULLS = Set.of("", "~", "null");

  private final Parser events;
  private final boolean isUploaded;
  private final Map<String, Value> anchors = new HashMap<>();
  private final StringBuilder json = new StringBuilder();
  private int line;
  private int aliases;
  private int valuesRead;
  private int valuesWritten;

  private sealed interface Value {}

  private record Scalar(@Nullable String text) implements Value {}

  private record Sequence(List<Placed> items) implements Value {}

  private record Mapping(Map<String, Placed> entries) implements Value {}

  private record Placed(int line, Value value) {}

  private Yaml(String text, boolean isUploaded) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.events = new ParserImpl(new StreamReader(text), options);
    this.isUploaded = isUploaded;
  }

  static Field parse(String text, boolean isUploaded) {
    SetLimit.CHARACTERS.check(text.length(), isUploaded, "Check that it is the right file.");
    SetLimit.LINE.check(
        text.lines().mapToInt(String::length).max().orElse(0), isUploaded, "Break the line.");
    // Text pasted from a page or a word processor has no-break spaces where YAML needs plain ones.
    String plain = text.replace('\u00A0', ' ');
    try {
      return Json.parse(new Yaml(plain, isUploaded).document());
    } catch (MarkedYAMLException e) {
      throw syntax(e);
    } catch (ReaderException e) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "this is not YAML text: it has the character U+%04X. Save the set as plain text.",
              e.getCodePoint()));
    } catch (YAMLException | NumberFormatException e) {
      throw new InvalidInputException("this is not YAML: " + e.getMessage());
    }
  }

  private static InvalidInputException syntax(MarkedYAMLException e) {
    Mark at = e.getProblemMark();
    Mark start = e.getContextMark();
    String problem = Objects.requireNonNullElse(e.getProblem(), "this is not YAML");
    String what =
        problem.contains("(TAB)")
            ? "YAML does not allow a tab here. Indent with spaces."
            : problem
                + (start == null || start.getLine() == at.getLine()
                    ? ""
                    : " (" + e.getContext() + " from line " + (start.getLine() + 1) + ")")
                + ". Check the indentation and brackets, and put text that has a colon in quotes.";
    return new InvalidInputException(what)
        .within("line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1));
  }

  private String document() {
    Placed root = null;
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      if (events.getEvent().is(Event.ID.DocumentStart)) {
        Placed next = read(0);
        if (!next.value().equals(new Scalar(null))) {
          if (root != null) {
            throw fault(next.line(), "a second document starts here. Remove the --- before it.");
          }
          root = next;
        }
      }
    }
    if (root != null) {
      write(root, 0);
    }
    return json.toString();
  }

  private static InvalidInputException fault(int line, String message) {
    return new InvalidInputException(message).within("line " + (line + 1));
  }

  private Placed read(int depth) {
    SetLimit.NESTING.check(depth, isUploaded, "Look for brackets that are never closed.");
    SetLimit.VALUES.check(++valuesRead, isUploaded, "Split the set.");
    NodeEvent event = (NodeEvent) events.getEvent();
    int at = event.getStartMark().getLine();
    if (event instanceof AliasEvent) {
      InputLimit.YAML_ALIASES.check(++aliases, "Write the values out.");
      Value named = anchors.get(event.getAnchor());
      if (named == null) {
        throw fault(
            at,
            "no complete value above is marked &"
                + Spelling.shortened(event.getAnchor())
                + ". Mend the name, or put text that starts with * in quotes.");
      }
      return new Placed(at, named);
    }
    Value value;
    if (event instanceof ScalarEvent scalar) {
      value =
          new Scalar(
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue());
    } else {
      value = event.is(Event.ID.SequenceStart) ? sequence(depth) : mapping(depth);
      events.getEvent();
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), value);
    }
    return new Placed(at, value);
  }

  private Value sequence(int depth) {
    List<Placed> items = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      items.add(read(depth + 1));
    }
    return new Sequence(items);
  }

  private Value mapping(int depth) {
    Map<String, Placed> entries = new LinkedHashMap<>();
    List<Placed> merged = new ArrayList<>();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      Placed key = read(depth + 1);
      Placed value = read(depth + 1);
      String name = key.value() instanceof Scalar scalar ? scalar.text() : null;
      if (name == null) {
        throw fault(key.line(), "a key has to be a word. Check the colons and brackets here.");
      } else if (name.equals("<<")) {
        merged.addAll(value.value() instanceof Sequence several ? several.items() : List.of(value));
      } else if (entries.put(name.strip(), new Placed(key.line(), value.value())) != null) {
        throw fault(
            key.line(),
            "\""
                + Spelling.shortened(name)
                + "\" is given twice. Remove one, or start the next problem with a dash.");
      }
    }
    for (Placed other : merged) {
      if (!(other.value() instanceof Mapping mapping)) {
        throw fault(other.line(), "<< merges keys, so it needs an alias of a value with keys.");
      }
      valuesRead += mapping.entries().size();
      mapping.entries().forEach(entries::putIfAbsent);
    }
    return new Mapping(entries);
  }

  private void write(Placed placed, int depth) {
    SetLimit.NESTING.check(depth, isUploaded, "Use fewer aliases.");
    SetLimit.VALUES.check(++valuesWritten, isUploaded, "Use fewer aliases.");
    SetLimit.CHARACTERS.check(json.length() / 2, isUploaded, "Use fewer aliases.");
    advanceTo(placed.line());
    // The JSON reader allows a comma after the last item.
    if (placed.value() instanceof Sequence sequence) {
      json.append('[');
      for (Placed item : sequence.items()) {
        write(item, depth + 1);
        json.append(',');
      }
      json.append(']');
    } else if (placed.value() instanceof Mapping mapping) {
      json.append('{');
      for (Map.Entry<String, Placed> entry : mapping.entries().entrySet()) {
        advanceTo(entry.getValue().line());
        json.append(quoted(entry.getKey())).append(':');
        write(entry.getValue(), depth + 1);
        json.append(',');
      }
      json.append('}');
    } else {
      String text = ((Scalar) placed.value()).text();
      json.append(text == null ? "null" : quoted(text));
    }
  }

  private void advanceTo(int wanted) {
    for (; line < wanted; line++) {
      json.append('\n');
    }
  }

  /** Text as a string that both JSON and YAML read. */
  static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }
}
