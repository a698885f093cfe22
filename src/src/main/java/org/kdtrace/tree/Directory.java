package org.kdtrace.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;

/** A tree's nodes and points by the names that a trace can give them. */
public final class Directory {
  public static final Directory EMPTY = new Directory(null);

  private final Map<String, Site> sites;

  Directory(@Nullable Site top) {
    sites = new HashMap<>(top == null ? 0 : 3 * top.node().size());
    if (top != null) {
      add(top);
    }
  }

  private void add(Site site) {
    sites.put(site.path().text(), site);
    List<Point> points = site.node().points();
    for (int i = 0; i < points.size(); i++) {
      sites.putIfAbsent(points.get(i).label(), site);
    }
    List<Site> children = site.children();
    for (int i = 0; i < children.size(); i++) {
      add(children.get(i));
    }
  }

  /** The node at a path, or the one that holds a label. */
  public @Nullable Site site(String name) {
    return sites.get(name);
  }

  public @Nullable Point point(String label) {
    Site site = sites.get(label);
    return site == null || label.startsWith("/") ? null : site.node().find(label);
  }
}
