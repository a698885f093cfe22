package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.CodePages;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Text;
import org.kdtrace.problem.Problem;

/** A file taken apart into its answers, which may be JSON, typed text or some of each. */
final class AnswerFile {
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<Heading> headings = new LinkedHashSet<>();
  private final List<String> faults = new ArrayList<>();
  private int parts;
  private boolean isLegacy;

  private AnswerFile() {}

  static AnswerFile of(byte[] bytes, List<Problem> problems) {
    AnswerFile file = new AnswerFile();
    try {
      InputLimit.ANSWER_BYTES.check(bytes.length, "Check that it is the right file.");
      Verbatim labels = new Verbatim(problems);
      file.divide(file.text(bytes, labels), labels, problems);
    } catch (InvalidInputException e) {
      file.fault(e);
    }
    file.drafts.sort(Comparator.comparingInt(Draft::line));
    return file;
  }

  private String text(byte[] bytes, Verbatim labels) {
    ForeignFile.refuse(bytes);
    isLegacy = !labels.isAscii() && Text.unicode(bytes).isEmpty();
    String text = Typography.unixLines(CodePages.decode(bytes, labels.words()), labels);
    ForeignFile.refuse(text);
    return Markup.isIn(text) ? RichText.plain(text, faults::add) : text;
  }

  private void divide(String text, Verbatim labels, List<Problem> problems) {
    if (text.isBlank() && faults.isEmpty()) {
      throw new InvalidInputException(
          "the file is empty. Save your answer in it, and hand it in again.");
    }
    String typed = JsonAnswers.extract(text, labels, this);
    if (!typed.isBlank()) {
      TypedAnswers.divide(typed, problems, this);
    }
    if (parts == 0 && drafts.isEmpty() && faults.isEmpty()) {
      Line first = Line.all(text).findFirst().orElse(new Line(1, "", false));
      fault(
          first.fault(
              "there is no answer here or below. Write \"problem\" and its id, then steps such as \"visit A\"; or hand in the file that the worksheet saves."));
    }
  }

  /** Counts an answer or a JSON document, so that a flood of them is refused early. */
  void countPart() {
    // A document around each answer doubles the count.
    InputLimit.SET_PROBLEMS.check(
        ++parts / 2, "The rest of the file is not read. Give each problem one answer.");
  }

  void add(Draft draft) {
    drafts.add(draft);
  }

  void name(Heading heading) {
    if (headings.size() < InputLimit.SET_PROBLEMS.most()) {
      headings.add(heading);
    }
  }

  /** A fault that belongs to no one answer. */
  void fault(InvalidInputException fault) {
    faults.add(Objects.requireNonNull(fault.getMessage()));
  }

  /** Whether the labels depend on a legacy code page, which may have been guessed wrong. */
  boolean isLegacy() {
    return isLegacy;
  }

  List<Draft> drafts() {
    return drafts;
  }

  Set<Heading> headings() {
    return headings;
  }

  Heading heading() {
    return headings.stream().reduce(Heading.NONE, Heading::or);
  }

  List<String> faults() {
    return faults;
  }
}
