package org.kdtrace.grader.set;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.io.Text;
import org.kdtrace.json.Field;

/** The files that a set names: those under its own {@code files} key, then those beside it. */
final class Attachments {
  /** Three accented letters in a row, or one in UTF-8 among bytes that are not. */
  private static final Pattern NOT_WESTERN = Pattern.compile("[\\x80-\\xFF]{3}|\\xC3[\\x80-\\xBF]");

  private final Field inline;
  private final @Nullable Path setFile;
  private final Map<String, String> fromDisk = new LinkedHashMap<>();

  /** Without the set's own file there is no access to any other. */
  Attachments(Field inline, @Nullable Path setFile) {
    this.inline = inline;
    this.setFile = setFile;
  }

  /** Parses the file that a field names. An error names the field, then the file. */
  <T> T parse(Field name, Function<String, T> parser) {
    String text = text(name);
    try {
      return parser.apply(text);
    } catch (InvalidInputException e) {
      throw name.fault(name.name() + ": " + e.getMessage());
    }
  }

  private String text(Field name) {
    String file = name.name();
    if (inline.get(file).isPresent()) {
      return inline.get(file).text();
    }
    if (setFile == null) {
      throw name.fault(
          "this set cannot read files. Put the text of " + file + " in the set, under \"files\".");
    }
    try {
      // A set written on Windows has to work elsewhere too.
      Path path = setFile.resolveSibling(file.replace('\\', '/'));
      return fromDisk.computeIfAbsent(file, unused -> read(path));
    } catch (InvalidInputException | InvalidPathException e) {
      throw name.fault(String.valueOf(e.getMessage()));
    }
  }

  /** A file's text. One that is not Unicode is taken as Western European, unless it cannot be. */
  static String read(Path file) {
    byte[] bytes = Inputs.bytes(file, InputLimit.FILE_BYTES);
    if (Text.unicode(bytes).isEmpty()
        && NOT_WESTERN.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
      throw new InvalidInputException(file + ": its encoding cannot be told. Save it as UTF-8.");
    }
    return Text.decode(bytes);
  }

  /** The set's text with the files that were read from disk put under {@code files}. */
  String selfContained(String source, Field set) {
    if (fromDisk.isEmpty()) {
      return source;
    }
    StringBuilder files = new StringBuilder("\n# The files that this set names.\nfiles:\n");
    fromDisk.forEach((name, text) -> files.append(block(name, text)));
    if (!inline.exists() && isReadable(source + files)) {
      return source + files;
    }
    // A set in braces, or with its own "files", cannot be added to, so it is written out anew.
    StringBuilder anew = new StringBuilder();
    for (String key : set.keys()) {
      if (!key.equals("files")) {
        anew.append(key).append(": ").append(flow(set.get(key))).append('\n');
      }
    }
    for (String name : inline.isPresent() ? inline.keys() : List.<String>of()) {
      files.append(block(name, inline.get(name).or("", Field::text)));
    }
    String whole = anew.append(files).toString();
    Yaml.parse(whole, false);
    return whole;
  }

  private static boolean isReadable(String yaml) {
    try {
      return Yaml.parse(yaml, false).get("files").isPresent();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static String block(String name, String text) {
    StringBuilder block = new StringBuilder("  " + Yaml.quoted(name) + ": |2\n");
    text.lines().forEach(line -> block.append("    ").append(line).append('\n'));
    return block.toString();
  }

  private static String flow(Field field) {
    if (field.isList()) {
      return "[" + String.join(", ", field.list(Attachments::flow)) + "]";
    }
    if (field.isObject()) {
      return field.keys().stream()
          .map(key -> Yaml.quoted(key) + ": " + flow(field.get(key)))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return field.isPresent() ? Yaml.quoted(field.text()) : "null";
  }
}
