package org.kdtrace.search;

import java.util.Objects;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.run.Run;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Is this subtree on the wrong side of a cut across the wanted axis? */
public record Outclassed(Run run, Site site, Operation.FindExtreme goal)
    implements YesOrNo, AboutSubtree {
  @Override
  public Boolean right() {
    Site parent = site.parent();
    if (parent == null || !cutsWantedAxis(parent) || side(site) == goal.end()) {
      return false;
    }
    // Without a point of its own, the parent rules out this side only if the other side has one.
    return parent.node().isPivot()
        || parent.children().stream()
            .anyMatch(child -> side(child) == goal.end() && child.node().size() > 0);
  }

  private boolean cutsWantedAxis(Site parent) {
    return !(parent.divider() instanceof Divider.Binary cut) || cut.axis() == goal.axis();
  }

  private Side side(Site child) {
    Divider divider = Objects.requireNonNull(child.parent()).divider();
    int shift =
        divider instanceof Divider.Center center ? center.at().dimensions() - 1 - goal.axis() : 0;
    return Side.ofBranch((child.branch() >> shift) & 1);
  }

  @Override
  public Aspect aspect(Boolean choice) {
    return Aspect.PRUNES;
  }

  @Override
  public String reason() {
    Site parent = site.parent();
    if (parent == null) {
      return "The search starts at the root, " + site + ".";
    }
    String axis = run.space().axis(goal.axis());
    boolean least = goal.end() == Side.LEFT;
    String start = parent + " splits at " + parent.divider().describe(run.space().axes());
    if (right()) {
      return start
          + ", so nothing under "
          + site
          + " has a "
          + (least ? "smaller " : "larger ")
          + axis
          + " and it is pruned.";
    }
    String wanted =
        "the " + (least ? "least " : "greatest ") + axis + " may be under " + site + ".";
    if (!cutsWantedAxis(parent)) {
      return start + ", which says nothing about " + axis + ", so " + wanted;
    }
    return start
        + (side(site) == goal.end() ? ", so " : " with nothing on the other side, so ")
        + wanted;
  }

  @Override
  public String hint() {
    return "Check whether the subtree of " + site + " has to be searched.";
  }
}
