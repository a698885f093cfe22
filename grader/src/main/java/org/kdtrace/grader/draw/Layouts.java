package org.kdtrace.grader.draw;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.tree.Node;

/**
 * Shares layouts among the figures of one problem, for one thread. The tree that one operation
 * leaves is the tree that the next one meets.
 */
public final class Layouts {
  private @Nullable Node last;
  private @Nullable TreeLayout layout;

  /** Null if the tree is too large to draw. */
  @Nullable TreeLayout of(Node root, Supplier<NodeText> text) {
    if (!root.equals(last)) {
      last = root;
      layout = TreeLayout.of(root.sketch(), root, text.get());
    }
    return layout;
  }
}
