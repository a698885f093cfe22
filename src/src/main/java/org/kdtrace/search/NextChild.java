package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Run;
import org.kdtrace.run.Words;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/**
 * Which of a node's remaining children is searched next?
 *
 * @param query the place that a nearest search steers toward, or null for left first
 */
public record NextChild(Run run, Site site, List<Site> remaining, @Nullable Location query)
    implements Decision<Site> {

  /** Hands each child to a search, in the order decided. */
  static void each(Run run, Site site, @Nullable Location query, Consumer<Site> search) {
    run.inTurn(site.children(), remaining -> new NextChild(run, site, remaining, query), search);
  }

  @Override
  public Site right() {
    return valid().get(0);
  }

  @Override
  public List<Site> valid() {
    if (query == null) {
      return List.of(remaining.get(0));
    }
    Site near = site.child(site.divider().branch(query, run.conventions().ties()));
    if (near != null && remaining.contains(near)) {
      // On a splitter's line, the handout leaves open whether the other coordinates decide.
      boolean open = site.divider() instanceof Divider.Splitter splitter && splitter.touches(query);
      return open ? List.of(near, remaining.get(1 - near.branch())) : List.of(near);
    }
    Location from = query;
    BigDecimal least =
        Collections.min(
            remaining.stream().map(child -> child.cell().squaredDistance(from)).toList());
    return remaining.stream()
        .filter(child -> child.cell().squaredDistance(from).compareTo(least) == 0)
        .toList();
  }

  @Override
  public List<Site> slips() {
    List<Site> slips = new ArrayList<>(remaining);
    slips.removeAll(valid());
    return slips;
  }

  @Override
  public Aspect aspect(Site choice) {
    return Aspect.VISITS;
  }

  @Override
  public String reason() {
    if (query == null) {
      return "The search goes left first, so " + right() + " comes next.";
    }
    if (site.divider() instanceof Divider.Center) {
      return "Of the cells left under "
          + site
          + ", that of "
          + right()
          + " is nearest the query, at squared distance "
          + Decimals.plain(right().cell().squaredDistance(query))
          + ", so it comes next.";
    }
    return "At "
        + site
        + " the query's "
        + Words.side(query, site.divider(), run.conventions().ties(), run.space())
        + ", so the "
        + Side.ofBranch(right().branch())
        + " child, "
        + right()
        + ", comes first.";
  }

  @Override
  public String hint() {
    return "Check the order in which the children of " + site + " are taken.";
  }
}
