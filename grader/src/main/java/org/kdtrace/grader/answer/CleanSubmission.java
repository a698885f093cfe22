package org.kdtrace.grader.answer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.json.Json;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * A shortcut for a submission as the worksheet saves it, which most of a class's files are. It
 * mends nothing and explains nothing: at the first surprise it gives up, and the file is read with
 * care. Whatever it accepts, the careful reader reads the same.
 */
final class CleanSubmission {
  private static final JsonFactory STRICT = new JsonFactory();

  /** Too small to reach a limit on steps or items. */
  private static final int MOST_BYTES = 1 << 17;

  private static final Pattern PLAIN_ID = Pattern.compile("[\\w.@+-]{1,100}");

  private final JsonParser in;

  /** The problems that no answer has named so far. */
  private final List<Problem> open;

  private CleanSubmission(JsonParser in, List<Problem> problems) {
    this.in = in;
    this.open = new ArrayList<>(problems);
  }

  static Optional<Submission> read(byte[] bytes, List<Problem> problems) {
    // With a zero after the bracket, Jackson would guess at a wider encoding.
    if (bytes.length < 2 || bytes.length > MOST_BYTES || bytes[0] != '{' || bytes[1] == 0) {
      return Optional.empty();
    }
    try (JsonParser in = STRICT.createParser(bytes)) {
      return Optional.of(new CleanSubmission(in, problems).submission());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private Submission submission() throws IOException {
    expect(in.nextToken() == JsonToken.START_OBJECT);
    String key = afterFormat();
    String assignment = null;
    String student = null;
    if ("assignment".equals(key)) {
      assignment = id();
      key = in.nextFieldName();
    }
    if ("student".equals(key)) {
      student = id();
      key = in.nextFieldName();
    }
    expect("answers".equals(key) && in.nextToken() == JsonToken.START_ARRAY);
    List<Trace> answers = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      answers.add(answer());
    }
    expect(!answers.isEmpty() && in.nextToken() == JsonToken.END_OBJECT && in.nextToken() == null);
    return new Submission(assignment, student, answers);
  }

  /** The key after the format, which comes first. */
  private @Nullable String afterFormat() throws IOException {
    expect("format".equals(in.nextFieldName()) && Json.FORMAT.equals(in.nextTextValue()));
    return in.nextFieldName();
  }

  private String id() throws IOException {
    expect(in.nextToken() == JsonToken.VALUE_STRING && PLAIN_ID.matcher(in.getText()).matches());
    return in.getText();
  }

  private Trace answer() throws IOException {
    expect(in.isExpectedStartObjectToken() && "problem".equals(afterFormat()));
    Problem problem = take(in.nextTextValue());
    expect("operations".equals(in.nextFieldName()));
    Trace answer = new Trace(problem.id(), new CleanOperations(in, problem).all());
    expect(in.nextToken() == JsonToken.END_OBJECT);
    return answer;
  }

  private Problem take(@Nullable String id) throws IOException {
    int index = 0;
    while (index < open.size() && !open.get(index).id().equals(id)) {
      index++;
    }
    expect(index < open.size());
    return open.remove(index);
  }

  static void expect(boolean isAsUsual) throws IOException {
    if (!isAsUsual) {
      throw surprise();
    }
  }

  static IOException surprise() {
    return new IOException("not as the worksheet saves it");
  }
}
