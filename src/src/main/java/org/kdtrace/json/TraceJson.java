package org.kdtrace.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;
import org.kdtrace.trace.WrittenTree;

/** Traces and submissions, read and written. */
public final class TraceJson {
  private static final List<String> KEYS =
      List.of("op", "steps", "result", "tree", "outcome", "n", "m");
  private static final Set<String> ECHOES =
      Stream.concat(
              Stream.of("comment", "note"),
              Arrays.stream(OperationKind.values())
                  .flatMap(kind -> OperationJson.keys(kind).stream()))
          .collect(Collectors.toUnmodifiableSet());

  private TraceJson() {}

  public static Trace read(Field field) {
    ProblemJson.checkFormat(field.only("format", "problem", "operations", "$schema"));
    return new Trace(
        field.get("problem").orNull(Field::name),
        field.get("operations").list(TraceJson::operation));
  }

  public static OperationTrace operation(Field field) {
    if (!field.isPresent()) {
      return OperationTrace.BLANK;
    }
    // An answer may echo the operation's arguments. They are no part of any suggestion.
    for (String key : field.keys()) {
      if (!KEYS.contains(key) && !ECHOES.contains(key)) {
        throw field.unknownKey(key, KEYS);
      }
    }
    return new OperationTrace(
        field.get("op").orNull(op -> op.oneOf(OperationKind.values())),
        field.get("steps").list(StepJson::read),
        field.get("result").orNull(TraceJson::result),
        field.get("tree").exists() ? new WrittenTree(SketchJson.read(field.get("tree"))) : null,
        field.get("outcome").orNull(outcome -> outcome.oneOf(Outcome.values())));
  }

  private static Result result(Field field) {
    if (field.isList()) {
      return new Result.Labels(field.list(StepJson::name));
    }
    String text = field.name();
    return text.matches("0|[1-9]\\d{0,8}")
        ? new Result.Count(Integer.parseInt(text))
        : new Result.Labels(text.isEmpty() ? List.of() : List.of(text));
  }

  public static String text(Trace trace) {
    return Json.pretty(out -> write(out, trace));
  }

  public static String text(Submission submission) {
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", Json.FORMAT);
          optional(out, "assignment", submission.assignment());
          optional(out, "student", submission.student());
          out.writeArrayFieldStart("answers");
          for (Trace answer : submission.answers()) {
            write(out, answer);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  /** The trace of a solution, with the reason for each step and a scapegoat tree's n and m. */
  public static String text(Solution solution) {
    return Json.pretty(out -> write(out, solution.trace(), solution));
  }

  public static void write(JsonGenerator out, Trace trace) throws IOException {
    write(out, trace, null);
  }

  private static void write(JsonGenerator out, Trace trace, @Nullable Solution solution)
      throws IOException {
    out.writeStartObject();
    out.writeStringField("format", Json.FORMAT);
    optional(out, "problem", trace.problem());
    out.writeArrayFieldStart("operations");
    for (int i = 0; i < trace.operations().size(); i++) {
      write(out, trace.operations().get(i), solution == null ? null : solution.operations().get(i));
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private static void write(
      JsonGenerator out, OperationTrace trace, @Nullable WorkedOperation worked)
      throws IOException {
    out.writeStartObject();
    optional(out, "op", trace.op());
    out.writeArrayFieldStart("steps");
    for (int i = 0; i < trace.steps().size(); i++) {
      out.writeStartObject();
      StepJson.writeFields(out, trace.steps().get(i));
      String why = worked == null ? "" : worked.lines().get(i).why();
      optional(out, "why", why.isEmpty() ? null : why);
      out.writeEndObject();
    }
    out.writeEndArray();
    if (trace.result() instanceof Result.Labels labels) {
      GeometryJson.writeNames(out, "result", labels.labels());
    } else if (trace.result() instanceof Result.Count count) {
      out.writeNumberField("result", count.count());
    }
    optional(out, "outcome", trace.outcome());
    if (trace.tree() != null) {
      if (worked != null
          && worked.task().structure().aspects(OperationKind.INSERT).contains(Aspect.REBUILDS)) {
        out.writeNumberField("n", worked.effect().tree().size());
        out.writeNumberField("m", worked.effect().tree().m());
      }
      out.writeFieldName("tree");
      SketchJson.write(out, trace.tree().root());
    }
    out.writeEndObject();
  }

  private static void optional(JsonGenerator out, String key, @Nullable Object value)
      throws IOException {
    if (value != null) {
      out.writeStringField(key, value.toString());
    }
  }
}
