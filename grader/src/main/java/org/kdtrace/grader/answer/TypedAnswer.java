package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Titles.Setting;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;

/** The lines of typed text that answer one problem. */
final class TypedAnswer implements Draft.Body {
  /** After this many faults in one answer, more would not help. */
  private static final int MOST_FAULTS = 5;

  private static final Pattern OPERATION =
      Pattern.compile("(?i)(#*+ ?)op(?:eration)?[ #]*+(\\d{1,9}+)(.*)");

  private final List<Line> lines = new ArrayList<>();
  private final int firstLine;
  private final @Nullable String problem;
  private boolean isOverlong;

  TypedAnswer(int firstLine, @Nullable String problem) {
    this.firstLine = firstLine;
    this.problem = problem;
  }

  @Nullable String problem() {
    return problem;
  }

  int size() {
    return lines.size();
  }

  void add(Line line) {
    lines.add(line);
  }

  /** Gives up on an answer with too many lines to keep. */
  void overflow() {
    isOverlong = true;
    lines.clear();
  }

  boolean hasWork(Vocabulary words, Setting setting) {
    return isOverlong || lines.stream().anyMatch(line -> !Titles.isTitle(line, words, setting));
  }

  Draft draft(@Nullable String id) {
    return new Draft(
        problem == null && !lines.isEmpty() ? lines.get(0).number() : firstLine, id, this);
  }

  @Override
  public List<OperationTrace> read(Vocabulary words, Allowance allowance, List<String> faults) {
    if (isOverlong) {
      faults.add("line " + firstLine + ": " + InputLimit.ANSWER_STEPS.refusal(Allowance.MEND));
      return List.of();
    }
    Consumer<InvalidInputException> report =
        fault -> faults.add(Objects.requireNonNull(fault.getMessage()));
    TypedOperations answer = new TypedOperations(words, allowance, report);
    boolean takesHeadings = takesMarkdownHeadings(words.problem());
    Setting setting = problem == null ? Setting.TOP : Setting.WITHIN;
    boolean isAfterFence = false;
    Line lastTitle = null;
    int signOff = lines.size();
    while (signOff > 0 && Titles.isSignOff(lines.get(signOff - 1))) {
      signOff--;
    }
    for (int i = 0; i < lines.size(); i++) {
      Line line = tidied(lines.get(i), takesHeadings);
      boolean isBelowAll = i >= signOff && answer.isAtEnd();
      if (line.isFence()) {
        isAfterFence = true;
      } else if ((isBelowAll || mayBeTitle(line, answer.isAtStart(), isAfterFence, setting))
          && Titles.isTitle(line, words, setting)) {
        lastTitle =
            answer.isAtStart() && !line.isComment() && line.number() != firstLine
                ? line
                : lastTitle;
      } else {
        lastTitle = null;
        setting = Setting.WITHIN;
        isAfterFence = false;
        try {
          new StepParser(line, Lexer.of(line, words), answer).read();
        } catch (InvalidInputException e) {
          report.accept(line.fault(Objects.requireNonNull(e.getMessage())));
          Optional.ofNullable(answer.rows()).ifPresent(TreeRows::spoil);
        }
        if (faults.size() >= MOST_FAULTS || allowance.isSpent()) {
          return List.of();
        }
      }
    }
    if (lastTitle != null) {
      report.accept(
          lastTitle.fault(
              "this is not a step, and none follows it. Write steps such as \"visit A\". If it is a note, put # before it."));
    }
    return answer.finish();
  }

  /** Under a heading, a line that is no step is more likely a step gone wrong than a title. */
  private boolean mayBeTitle(Line line, boolean isAtStart, boolean isAfterFence, Setting setting) {
    return isAfterFence
        || line.isComment()
        || (isAtStart
            && (setting == Setting.TOP || line.number() == firstLine || Titles.isCaption(line)));
  }

  /** "## Operation 2" is a comment, unless nothing else says where the operations start. */
  private boolean takesMarkdownHeadings(@Nullable Problem known) {
    return known != null
        && known.operations().size() > 1
        && lines.stream()
            .map(line -> OPERATION.matcher(line.text()))
            .noneMatch(match -> match.matches() && match.group(1).isEmpty());
  }

  /** Spells "op2" and "Operation #2" plainly. */
  private static Line tidied(Line line, boolean takesHeadings) {
    Matcher match = OPERATION.matcher(line.text());
    if (!match.matches()) {
      return line;
    }
    boolean isHeading =
        takesHeadings && (match.group(3).isBlank() || match.group(3).matches(" ?[-:(].*"));
    return match.group(1).isEmpty()
        ? line.with("operation " + match.group(2) + match.group(3))
        : isHeading ? line.with("operation " + match.group(2)) : line;
  }
}
