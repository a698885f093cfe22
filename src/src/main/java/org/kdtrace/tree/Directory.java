package org.kdtrace.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Point;

/** A tree's nodes and points by the names that a trace can give them. */
public final class Directory {
  public static final Directory EMPTY = new Directory(List.of());

  private final Map<String, Site> sites;

  Directory(List<Site> preorder) {
    sites = new HashMap<>(3 * preorder.size());
    for (Site site : preorder) {
      sites.put(site.path().text(), site);
      for (Point point : site.node().points()) {
        sites.putIfAbsent(point.label(), site);
      }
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
