package org.kdtrace.search;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.geometry.Point;
import org.kdtrace.tree.Site;

/** An item in an incremental search's queue, keyed by its squared distance from the query. */
public sealed interface Queued {
  Comparator<Queued> BY_KEY = (a, b) -> a.key().compareTo(b.key());

  BigDecimal key();

  /** A path for a subtree, a label for a point. */
  String name();

  static List<String> names(List<Queued> items) {
    return Lists.map(items, Queued::name);
  }

  default String withKey() {
    return name() + " (" + Decimals.plain(key()) + ")";
  }

  /** A subtree that is yet to be opened. */
  record Subtree(Site site, BigDecimal key) implements Queued {
    @Override
    public String name() {
      return site.path().text();
    }
  }

  /** A point that is yet to be output. */
  record Candidate(Point point, BigDecimal key) implements Queued {
    @Override
    public String name() {
      return point.label();
    }
  }
}
