package org.kdtrace.search;

import org.kdtrace.tree.Site;

/** A decision on whether a search enters a subtree. */
public interface AboutSubtree {
  Site site();
}
