package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Reads and writes JSON text. It does without an ObjectMapper, which is slow to start. */
public final class Json {
  /** The value of {@code format} in every file. */
  public static final String FORMAT = "kdtrace/1";

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          // Numbers are kept as text until Field checks them against a limit that it can name.
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Integer.MAX_VALUE).build())
          .build();

  private Json() {}

  /** Writes one JSON value. */
  public interface Content {
    void write(JsonGenerator out) throws IOException;
  }

  /** Parses JSON, with comments and trailing commas allowed. */
  public static Field parse(String text) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return Document.parse(() -> FACTORY.createParser(body));
  }

  /** JSON on one line. */
  public static String compact(Content content) {
    return write(content, false);
  }

  /** The same in UTF-8, to a stream that it then closes. */
  public static void compact(OutputStream stream, Content content) throws IOException {
    try (JsonGenerator out = FACTORY.createGenerator(stream)) {
      content.write(out);
    }
  }

  /** JSON laid out for reading, ending in a newline. */
  public static String pretty(Content content) {
    return write(content, true) + "\n";
  }

  private static String write(Content content, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      if (pretty) {
        out.setPrettyPrinter(new Layout());
      }
      content.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
