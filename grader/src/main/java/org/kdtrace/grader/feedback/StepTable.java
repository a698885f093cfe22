package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Space;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;

/** Lines a student's steps up with the right ones, and puts each mistake in its row. */
final class StepTable {
  /** The steps shown of each trace. */
  static final int MOST_STEPS = 150;

  private final Task task;
  private final Set<Aspect> asked;
  private final List<Step> yours;
  private final List<WorkedOperation.Line> right;
  private final List<Row> rows = new ArrayList<>();

  /** The right steps that have their rows. */
  private int done;

  private StepTable(Task task, List<Step> yours, List<WorkedOperation.Line> right) {
    this.task = task;
    this.asked = task.asked();
    this.yours = yours.subList(0, Math.min(MOST_STEPS, yours.size()));
    this.right = right.subList(0, Math.min(MOST_STEPS, right.size()));
  }

  /** The right steps alone. */
  static List<Row> of(WorkedOperation worked) {
    StepTable table = new StepTable(worked.task(), List.of(), worked.lines());
    table.rightUpTo(table.right.size());
    table.rows.add(new Row(null, Row.Mark.NONE, Ending.right(worked), "", List.of()));
    return table.rows;
  }

  /** The student's steps, beside the right ones if those may be shown. */
  static List<Row> of(OperationMarks marks, List<Finding> findings, boolean showsRight) {
    StepTable table =
        new StepTable(
            marks.task(),
            marks.answer().trace().steps(),
            showsRight ? marks.reference().lines() : List.of());
    Row.Entry due = showsRight ? Ending.right(marks.reference()) : null;
    Row last = Ending.row(marks, due, table.fill(marks, findings));
    if (showsRight || last.yours() != null || !last.findings().isEmpty()) {
      table.rows.add(last);
    }
    return table.rows;
  }

  /** Adds a row for each step, and returns the mistakes that belong to none of them. */
  private List<Finding> fill(OperationMarks marks, List<Finding> findings) {
    List<OperationMarks.Verdict> verdicts = marks.verdicts();
    int[] twins = twins();
    List<Finding> atEnd = new ArrayList<>();
    int next = 0;
    for (int i = 0; i <= yours.size(); i++) {
      int gapEnd = nextTwin(twins, i);
      List<Finding> here = new ArrayList<>();
      for (; next < findings.size() && marks.mistakes().get(next).step() <= i; next++) {
        Mistake mistake = marks.mistakes().get(next);
        if (!mistake.aspect().isStepwise() || (mistake.inStep() && i == yours.size())) {
          atEnd.add(findings.get(next));
        } else if (mistake.inStep()) {
          here.add(findings.get(next));
        } else {
          add(-1, Row.Mark.MISSING, takeAsked(gapEnd), List.of(findings.get(next)));
        }
      }
      if (i < yours.size() && twins[i] >= 0) {
        rightUpTo(twins[i]);
        add(i, mark(verdicts.get(i)), done++, here);
      } else if (i < yours.size()) {
        boolean isMarked = verdicts.get(i) != OperationMarks.Verdict.UNMARKED;
        add(i, mark(verdicts.get(i)), isMarked ? takeAsked(gapEnd) : -1, here);
      }
    }
    rightUpTo(right.size());
    atEnd.addAll(findings.subList(next, findings.size()));
    return atEnd;
  }

  private static Row.Mark mark(OperationMarks.Verdict verdict) {
    return switch (verdict) {
      case RIGHT -> Row.Mark.RIGHT;
      case WRONG -> Row.Mark.WRONG;
      case CARRIED -> Row.Mark.CARRIED;
      case UNMARKED -> Row.Mark.UNMARKED;
    };
  }

  private int nextTwin(int[] twins, int from) {
    for (int i = from; i < twins.length; i++) {
      if (twins[i] >= 0) {
        return twins[i];
      }
    }
    return right.size();
  }

  /** The next right step before {@code end} that the student had to write, or -1. */
  private int takeAsked(int end) {
    for (int j = done; j < end; j++) {
      Aspect aspect = right.get(j).step().aspect();
      if (aspect.isStepwise() && asked.contains(aspect)) {
        rightUpTo(j);
        return done++;
      }
    }
    return -1;
  }

  private void rightUpTo(int end) {
    while (done < end) {
      add(-1, Row.Mark.NONE, done++, List.of());
    }
  }

  private void add(int i, Row.Mark mark, int j, List<Finding> findings) {
    Step mine = i < 0 ? null : yours.get(i);
    Step due = j < 0 ? null : right.get(j).step();
    Space space = task.problem().space();
    Row.Entry entry = mine == null ? null : Phrases.entry(i, mine, due, space);
    rows.add(
        new Row(
            entry,
            mark,
            due == null
                ? null
                : i == j && due.equals(mine) ? entry : Phrases.entry(j, due, mine, space),
            due == null ? "" : why(right.get(j), findings),
            findings));
  }

  /** A reason that a mistake's message gives is not given twice. */
  private static String why(WorkedOperation.Line line, List<Finding> findings) {
    String why = Phrases.cut(line.why(), Phrases.LONGEST_MESSAGE);
    for (Finding finding : findings) {
      if (finding.message().contains(why) || why.contains(finding.message())) {
        return "";
      }
    }
    return why;
  }

  /** For each of the student's steps, its equal in a longest common subsequence, or -1. */
  private int[] twins() {
    int[] twins = new int[yours.size()];
    Arrays.fill(twins, -1);
    int same = 0;
    for (; same < Math.min(yours.size(), right.size()) && isSame(same, same); same++) {
      twins[same] = same;
    }
    if (same == yours.size() || same == right.size()) {
      return twins;
    }
    int[][] longest = new int[yours.size() - same + 1][right.size() - same + 1];
    for (int i = yours.size() - same - 1; i >= 0; i--) {
      for (int j = right.size() - same - 1; j >= 0; j--) {
        longest[i][j] =
            isSame(same + i, same + j)
                ? longest[i + 1][j + 1] + 1
                : Math.max(longest[i + 1][j], longest[i][j + 1]);
      }
    }
    for (int i = 0, j = 0; longest[i][j] > 0; ) {
      if (isSame(same + i, same + j)) {
        twins[same + i++] = same + j++;
      } else if (longest[i + 1][j] >= longest[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    return twins;
  }

  private boolean isSame(int i, int j) {
    return yours.get(i).equals(right.get(j).step());
  }
}
