package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Text;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Reads a student's file. Bad content never throws: it becomes a {@link Handin.Trouble}. */
public final class AnswerReader {
  private AnswerReader() {}

  /** Reads the answers to these problems. */
  public static Handin read(byte[] bytes, List<Problem> problems) {
    List<Handin> parts = new ArrayList<>();
    try {
      Field root = Json.parse(Text.decode(bytes));
      boolean isSubmission = root.isObject() && root.get("answers").exists();
      Heading heading = peek(bytes);
      parts.add(Handin.of(new Submission(heading.assignment(), heading.student(), List.of())));
      for (Field field :
          isSubmission
              ? root.get("answers").items()
              : root.isList() ? root.items() : List.of(root)) {
        parts.add(answer(field, problems));
      }
    } catch (InvalidInputException e) {
      parts.add(trouble(null, e));
    }
    return merge(parts);
  }

  private static Handin answer(Field field, List<Problem> problems) {
    String id = null;
    try {
      List<String> ids = problems.stream().map(Problem::id).toList();
      id =
          ids.size() == 1 && !field.get("problem").isPresent()
              ? ids.get(0)
              : field.get("problem").oneOf(ids);
      return Handin.of(
          new Submission(null, null, List.of(new Trace(id, TraceJson.read(field).operations()))));
    } catch (InvalidInputException e) {
      return trouble(id, e);
    }
  }

  private static Handin trouble(@Nullable String problem, InvalidInputException e) {
    return new Handin(
        Handin.NOTHING.submission(),
        List.of(new Handin.Trouble(problem, String.valueOf(e.getMessage()))));
  }

  /** The assignment and student that a file names, without knowing its problems. */
  public static Heading peek(byte[] bytes) {
    try {
      Field root = Json.parse(Text.decode(bytes));
      return new Heading(
          root.get("assignment").orNull(Field::name), root.get("student").orNull(Field::name));
    } catch (InvalidInputException e) {
      return Heading.NONE;
    }
  }

  /** Puts one student's files together. Two different answers to one problem are a trouble. */
  public static Handin merge(List<Handin> files) {
    Map<String, Trace> answers = new LinkedHashMap<>();
    List<Handin.Trouble> troubles = new ArrayList<>();
    String assignment = null;
    String student = null;
    for (Handin file : files) {
      assignment = assignment != null ? assignment : file.submission().assignment();
      student = student != null ? student : file.submission().student();
      troubles.addAll(file.troubles());
      for (Trace answer : file.submission().answers()) {
        Trace earlier = answers.put(answer.problem(), answer);
        if (earlier != null && !earlier.equals(answer)) {
          troubles.add(
              new Handin.Trouble(
                  answer.problem(),
                  "this problem has two different answers, and the last is marked. Hand in only one."));
        }
      }
    }
    return new Handin(new Submission(assignment, student, List.copyOf(answers.values())), troubles);
  }
}
