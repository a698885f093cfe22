package org.kdtrace.structure;

import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Words;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.tree.Node;
import org.kdtrace.tree.Site;

/** After a deletion, does this node go? */
public record Merge(Site site, Node untidy, @Nullable Node tidy) implements YesOrNo {
  @Override
  public Boolean right() {
    return true;
  }

  @Override
  public boolean showsInNextStep(Boolean choice) {
    return false;
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.TREE;
  }

  @Override
  public String reason() {
    return tidy == null || tidy.isLeaf()
        ? "Only "
            + Words.list(Point.labels(untidy.allPoints()))
            + " remains under "
            + site
            + ", so its cells merge into one leaf."
        : "One side of "
            + site
            + " is now empty, so the node goes and its other child takes its place.";
  }

  @Override
  public String hint() {
    return "Check what becomes of " + site + " once the point is gone.";
  }
}
