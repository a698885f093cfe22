package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.geometry.Location;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Which child does a descent go to? */
public record Branch(Run run, Site site, Location target) implements Decision<Integer> {
  @Override
  public Integer right() {
    return site.divider().branch(target, run.conventions().ties());
  }

  boolean isOnSharedCut() {
    return run.sharedCuts() && site.divider() instanceof Divider.Line line && line.touches(target);
  }

  @Override
  public List<Integer> valid() {
    int right = right();
    if (isOnSharedCut()) {
      return List.of(right, 1 - right);
    }
    // After an earlier slip the point can lie on the wrong side. Going to it there is no new slip.
    for (Site child : site.children()) {
      if (child.branch() != right
          && child.box().contains(target)
          && Descent.holds(child.node(), target)) {
        return List.of(right, child.branch());
      }
    }
    return List.of(right);
  }

  @Override
  public List<Integer> slips() {
    List<Integer> valid = valid();
    List<Integer> slips = new ArrayList<>();
    for (int branch = 0; branch < site.divider().branches(); branch++) {
      if (!valid.contains(branch)) {
        slips.add(branch);
      }
    }
    return slips;
  }

  @Override
  public boolean showsInNextStep(Integer choice) {
    return site.child(choice) != null;
  }

  @Override
  public Aspect aspect(Integer choice) {
    return Aspect.VISITS;
  }

  @Override
  public String reason() {
    return "At "
        + site
        + ", "
        + Words.side(target, site.divider(), run.conventions().ties(), run.space())
        + ", so the way goes "
        + Words.branch(right(), site.divider().branches())
        + ".";
  }

  @Override
  public String hint() {
    return "Check which way the search goes at " + site + ".";
  }
}
