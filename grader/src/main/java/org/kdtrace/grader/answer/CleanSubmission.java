package org.kdtrace.grader.answer;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;

/**
 * A submission as the worksheet saves it, which most are. With nothing to mend, it is parsed in one
 * go. Its drafts have no lines, so a file with any trouble has to be read again with care.
 */
final class CleanSubmission {
  /** Too small to reach a limit on steps or items. */
  private static final int MOST_BYTES = 1 << 17;

  /** The keys of steps and trees, and those around them. Any other may need mending. */
  private static final Set<String> INNER_KEYS =
      new HashSet<>(
          List.of(
              "op",
              "steps",
              "result",
              "tree",
              "outcome",
              "n",
              "m",
              "step",
              "why",
              "node",
              "with",
              "items",
              "point",
              "points",
              "axis",
              "cut",
              "splitter",
              "center",
              "skip",
              "left",
              "right",
              "children",
              "LL",
              "LR",
              "RL",
              "RR"));

  private CleanSubmission() {}

  /** The file's answers; none if it is anything else, or if there is any doubt. */
  static Optional<AnswerFile> of(byte[] bytes) {
    if (bytes.length < 2 || bytes.length > MOST_BYTES || bytes[0] != '{' || !isAscii(bytes)) {
      return Optional.empty();
    }
    try {
      return divide(Json.parseStrictly(bytes));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Other characters may be curly quotes. In UTF-16, the second byte is zero. */
  private static boolean isAscii(byte[] bytes) {
    // The JDK decodes many bytes at a time, and puts U+FFFD for any that is not ASCII.
    return bytes[1] != 0 && new String(bytes, StandardCharsets.US_ASCII).indexOf('\uFFFD') < 0;
  }

  private static Optional<AnswerFile> divide(Field submission) {
    ProblemJson.checkFormat(submission.only(JsonAnswers.SUBMISSION_KEYS));
    AnswerFile file = new AnswerFile();
    file.countPart();
    file.name(
        new Heading(
            JsonAnswers.name(submission.get("assignment")),
            JsonAnswers.name(submission.get("student"))));
    for (Field answer : submission.get("answers").items()) {
      file.countPart();
      String problem =
          JsonAnswers.name(answer.only("format", "problem", "operations").get("problem"));
      if (problem == null || !answer.get("operations").hasOnlyKeys(INNER_KEYS::contains)) {
        return Optional.empty();
      }
      file.add(JsonAnswers.draft(0, problem, () -> answer, fault -> fault));
    }
    return file.drafts().isEmpty() ? Optional.empty() : Optional.of(file);
  }
}
