package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.JsonOutline.Piece;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.Spelling;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Limit;
import org.kdtrace.trace.OperationTrace;

/** The JSON in a file: submissions and traces, alone, in a list or amid other text. */
final class JsonAnswers {
  private static final List<String> SUBMISSION_KEYS =
      List.of("format", "assignment", "student", "answers");
  private static final List<String> TRACE_KEYS = List.of("format", "problem", "operations");

  /** Harmless in a trace, and not worth a suggestion. */
  private static final List<String> EXTRA_KEYS =
      List.of(
          "$schema",
          "assignment",
          "student",
          "name",
          "title",
          "author",
          "date",
          "comment",
          "comments",
          "note",
          "notes");

  private static final Pattern FIRST_KEY =
      Pattern.compile(
          "(?i)\\{[^\\w{]{0,40}+(?:format|problem|operations|answers|assignment|student)\\W?\\h{0,9}+:");
  private static final Pattern PLACE = Pattern.compile("^line (\\d+)(?:, column (\\d+))?");

  private final JsonText text;
  private final AnswerFile file;
  private final List<Piece> documents = new ArrayList<>();

  private JsonAnswers(JsonText text, AnswerFile file) {
    this.text = text;
    this.file = file;
  }

  /** Adds the JSON's answers to a file, and returns the text that is left, on its old lines. */
  static String extract(String text, Verbatim labels, AnswerFile file) {
    return text.indexOf('{') < 0
        ? text
        : new JsonAnswers(new JsonText(text, labels), file).extract();
  }

  private String extract() {
    boolean startsLine = true;
    boolean hasOtherText = false;
    while (text.hasMore()) {
      char c = text.peek();
      if (text.isAtLineComment()) {
        hasOtherText = true;
        text.skipLine();
      } else if (c == '{' && (startsLine || FIRST_KEY.matcher(text.rest()).lookingAt())) {
        document();
        startsLine = true;
      } else {
        startsLine = c == '\n' || (startsLine && " [,`".indexOf(c) >= 0);
        hasOtherText |= c > ' ';
        text.skip();
      }
    }
    if (!hasOtherText) {
      return "";
    }
    documents.forEach(whole -> text.blank(whole.start, whole.end));
    return text.slice(0, text.at());
  }

  private void document() {
    file.countPart();
    JsonOutline outline = new JsonOutline(text, file::countPart);
    try {
      outline.scan();
    } finally {
      // The answers before a limit was reached still count.
      file.name(new Heading(name(outline.assignment), name(outline.student)));
      if (outline.isBare() || isKnownFormat(outline)) {
        outline.answers.forEach(this::answer);
      }
    }
    Piece whole = outline.whole;
    if (!outline.isBare()
        && outline.answers.stream().allMatch(answer -> answer.isClosed)
        && !isWellWrapped(outline)) {
      // Blanked, not cut out, so that the fault keeps its place.
      outline.answers.forEach(answer -> text.blank(answer.start + 1, answer.end - 1));
      try {
        wrapping(parse(whole, text.slice(whole.start, whole.end)));
      } catch (InvalidInputException e) {
        file.fault(placed(e, whole));
      }
    }
    documents.add(whole);
  }

  private boolean isWellWrapped(JsonOutline outline) {
    StringBuilder around = new StringBuilder();
    int from = outline.whole.start;
    for (Piece answer : outline.answers) {
      around.append(text.slice(from, answer.start + 1));
      from = answer.end - 1;
    }
    try {
      wrapping(parse(outline.whole, around + text.slice(from, outline.whole.end)));
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private boolean isKnownFormat(JsonOutline outline) {
    try {
      if (name(outline.format) != null) {
        ProblemJson.checkFormat(Json.parse("{\"format\": " + outline.format + "}"));
      }
      return true;
    } catch (InvalidInputException e) {
      file.fault(placed(e, outline.whole));
      return false;
    }
  }

  /** What is around the answers. Other keys are allowed, but a mistyped one is pointed out. */
  private static void wrapping(Field submission) {
    for (String key : submission.keys()) {
      if (!SUBMISSION_KEYS.contains(key) && Keyword.nearest(key, SUBMISSION_KEYS).isPresent()) {
        throw submission
            .get(key)
            .fault(
                "unknown key "
                    + Typography.quote(key)
                    + ". "
                    + Spelling.suggest(key, SUBMISSION_KEYS));
      }
    }
    for (Field answer : submission.get("answers").items()) {
      if (answer.isPresent() && !answer.isObject()) {
        throw answer.fault(
            "this is not an answer. Give an object with \"problem\" and \"operations\".");
      }
    }
  }

  private static @Nullable String name(@Nullable String scalar) {
    try {
      String name = scalar == null ? null : Json.parse(scalar).orNull(Field::name);
      return name == null || name.isEmpty() ? null : name;
    } catch (InvalidInputException e) {
      // Parsing the whole piece reports this, with its place.
      return null;
    }
  }

  private void answer(Piece piece) {
    String source = text.slice(piece.start, piece.end);
    file.add(
        new Draft(
            piece.line,
            name(piece.problem),
            (words, allowance, faults) -> {
              try {
                return operations(parse(piece, source), words, allowance);
              } catch (InvalidInputException e) {
                faults.add(Objects.requireNonNull(placed(e, piece).getMessage()));
                return List.of();
              }
            }));
  }

  private static Field parse(Piece piece, String source) {
    // Counted before parsing, which takes far more memory than the text. Trees have objects too.
    InputLimit.ANSWER_STEPS.check(piece.objects / 2, Allowance.MEND);
    Limit.TRACE_ITEMS.check(piece.items, Allowance.MEND);
    if (!source.startsWith("{")) {
      throw new InvalidInputException("this answer has no opening bracket. Put { before it.");
    }
    try {
      return Json.parse(source);
    } catch (InvalidInputException e) {
      if (piece.isTangled || !String.valueOf(e.getMessage()).contains("end-of-input")) {
        throw e;
      }
      throw new InvalidInputException(
              "the JSON stops here with brackets still open. If the file was cut short, hand in the whole of it; otherwise close them.")
          .within("line " + source.stripTrailing().lines().count());
    }
  }

  private static List<OperationTrace> operations(
      Field trace, Vocabulary words, Allowance allowance) {
    if (trace.get("structure").exists() || trace.get("points").exists()) {
      throw new InvalidInputException(
          "this is a problem, not an answer. Hand in the file with your steps.");
    }
    for (String key : trace.keys()) {
      if (!TRACE_KEYS.contains(key) && !EXTRA_KEYS.contains(key)) {
        throw trace
            .get(key)
            .fault(
                "unknown key "
                    + Typography.quote(key)
                    + ". "
                    + Spelling.suggest(
                        key,
                        Keyword.nearest(key, List.of("answers")).isPresent()
                            ? SUBMISSION_KEYS
                            : TRACE_KEYS));
      }
    }
    ProblemJson.checkFormat(trace);
    if (trace.get("problem").orNull(Field::name) == null && !trace.get("operations").exists()) {
      throw new InvalidInputException(
          "this JSON holds no answer. Give \"problem\" and \"operations\".");
    }
    List<Field> given = trace.get("operations").items();
    Limit.OPERATIONS.check(given.size(), "Give one entry for each of the problem's operations.");
    List<OperationTrace> operations = new ArrayList<>();
    for (Field field : given) {
      OperationTrace operation = TraceJson.operation(field);
      allowance.steps(operation.steps().size());
      operations.add(
          Renaming.of(
              operation,
              name -> {
                allowance.items(1);
                return words.respell(name);
              }));
    }
    return operations;
  }

  /** A fault with its place in the file, where the parser gave its place in the piece. */
  private static InvalidInputException placed(InvalidInputException fault, Piece piece) {
    String message = Objects.requireNonNull(fault.getMessage());
    Matcher place = PLACE.matcher(message);
    if (!place.find()) {
      return fault.within("line " + piece.line);
    }
    int line = Integer.parseInt(place.group(1));
    String column =
        place.group(2) == null
            ? ""
            : ", column " + (Integer.parseInt(place.group(2)) + (line == 1 ? piece.column - 1 : 0));
    return new InvalidInputException(
        "line " + (line + piece.line - 1) + column + message.substring(place.end()));
  }
}
