package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A grade that differs from the last run's. */
public record Move(
    String student,
    String name,
    BigDecimal before,
    BigDecimal after,
    Status statusBefore,
    Status statusAfter,
    Cause cause) {

  /** Why a grade moves. Prints in words. */
  public enum Cause {
    NEW_WORK("new submission"),
    /** The same work gets other marks, which takes a regrade. */
    MARKING("marked differently"),
    REVIEW("override or flag");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  public BigDecimal change() {
    return after.subtract(before);
  }

  /** The moves between two runs, the greatest loss first. A first submission is not a move. */
  static List<Move> between(GradeRecord earlier, GradeRecord later) {
    Map<String, GradeRecord.Entry> before = new HashMap<>();
    earlier.students().forEach(entry -> before.put(entry.id(), entry));
    List<Move> moves = new ArrayList<>();
    for (GradeRecord.Entry now : later.students()) {
      GradeRecord.Entry then = before.get(now.id());
      if (then != null
          && !(then.status() == Status.MISSING && !now.work().isEmpty())
          && (then.score().compareTo(now.score()) != 0 || then.status() != now.status())) {
        moves.add(
            new Move(
                now.id(),
                now.name(),
                then.score(),
                now.score(),
                then.status(),
                now.status(),
                cause(then, now)));
      }
    }
    moves.sort(Comparator.comparing(Move::change));
    return moves;
  }

  private static Cause cause(GradeRecord.Entry then, GradeRecord.Entry now) {
    if (!then.work().equals(now.work())) {
      return Cause.NEW_WORK;
    }
    boolean isSame = Points.sum(then.marks()).compareTo(Points.sum(now.marks())) == 0;
    return isSame || then.marks().isEmpty() ? Cause.REVIEW : Cause.MARKING;
  }
}
