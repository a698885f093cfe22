package org.kdtrace.structure.sg;

import org.kdtrace.problem.Aspect;
import org.kdtrace.run.YesOrNo;

/** Is the whole tree rebuilt after a deletion that leaves n points? */
public record TooSparse(int n, int m) implements YesOrNo {
  @Override
  public Boolean right() {
    return 2 * n < m;
  }

  @Override
  public boolean showsInNextStep(Boolean choice) {
    return choice && n > 0;
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.REBUILDS;
  }

  @Override
  public String reason() {
    return "Now n = "
        + n
        + " and m = "
        + m
        + ". 2n = "
        + 2 * n
        + (right()
            ? " is less than m, so the whole tree is rebuilt and m becomes " + n + "."
            : " is not less than m, so nothing is rebuilt.");
  }

  @Override
  public String hint() {
    return "Check n against m after the deletion.";
  }
}
