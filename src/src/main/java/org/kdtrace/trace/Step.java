package org.kdtrace.trace;

import java.util.List;
import org.kdtrace.problem.Aspect;
import org.kdtrace.tree.Sketch;

/** One line of a trace. Nodes and points are named as they are written. */
public sealed interface Step {
  /** The value of {@code step} in a file. */
  String kind();

  Aspect aspect();

  /** The node's own point or splitter is examined. */
  record Visit(String node) implements Step {
    @Override
    public String kind() {
      return "visit";
    }

    @Override
    public Aspect aspect() {
      return Aspect.VISITS;
    }

    @Override
    public String toString() {
      return "visit " + node;
    }
  }

  /** The node's subtree is skipped. */
  record Prune(String node) implements Step {
    @Override
    public String kind() {
      return "prune";
    }

    @Override
    public Aspect aspect() {
      return Aspect.PRUNES;
    }

    @Override
    public String toString() {
      return "prune " + node;
    }
  }

  /** The node's subtree lies inside the range, and is reported whole without being searched. */
  record Take(String node) implements Step {
    @Override
    public String kind() {
      return "take";
    }

    @Override
    public Aspect aspect() {
      return Aspect.PRUNES;
    }

    @Override
    public String toString() {
      return "take " + node;
    }
  }

  /** The point becomes the best so far. */
  record Best(String point) implements Step {
    @Override
    public String kind() {
      return "best";
    }

    @Override
    public Aspect aspect() {
      return Aspect.BEST;
    }

    @Override
    public String toString() {
      return "best " + point;
    }
  }

  /** The point joins the result. Answers may use these in place of a list of results. */
  record Report(String point) implements Step {
    @Override
    public String kind() {
      return "report";
    }

    @Override
    public Aspect aspect() {
      return Aspect.RESULT;
    }

    @Override
    public String toString() {
      return "report " + point;
    }
  }

  /** In a deletion, the node takes a point from below it. */
  record Replace(String node, String with) implements Step {
    @Override
    public String kind() {
      return "replace";
    }

    @Override
    public Aspect aspect() {
      return Aspect.REPLACEMENTS;
    }

    @Override
    public String toString() {
      return "replace " + node + " with " + with;
    }
  }

  /** The queue, front first. Paths are subtrees and labels are points. */
  record Heap(List<String> items) implements Step {
    public Heap {
      items = List.copyOf(items);
    }

    @Override
    public String kind() {
      return "heap";
    }

    @Override
    public Aspect aspect() {
      return Aspect.HEAP;
    }

    @Override
    public String toString() {
      return items.isEmpty() ? "heap empty" : "heap " + String.join(" ", items);
    }
  }

  /** The node is the scapegoat, and its subtree is rebuilt. */
  record Rebuild(String node) implements Step {
    @Override
    public String kind() {
      return "rebuild";
    }

    @Override
    public Aspect aspect() {
      return Aspect.REBUILDS;
    }

    @Override
    public String toString() {
      return "rebuild " + node;
    }
  }

  /** The point is placed at a path, as a point tree's node or in a leaf. */
  record Attach(String point, String node) implements Step {
    @Override
    public String kind() {
      return "attach";
    }

    @Override
    public Aspect aspect() {
      return Aspect.TREE;
    }

    @Override
    public String toString() {
      return "attach " + point + " at " + node;
    }
  }

  /** An inner node is made at a path. The {@code divider} has no children. */
  record Split(String node, Sketch divider) implements Step {
    @Override
    public String kind() {
      return "split";
    }

    @Override
    public Aspect aspect() {
      return Aspect.TREE;
    }

    @Override
    public String toString() {
      return "split " + node;
    }
  }

  /** The point leaves the bottom of the tree, with no replacement. */
  record Unlink(String point) implements Step {
    @Override
    public String kind() {
      return "unlink";
    }

    @Override
    public Aspect aspect() {
      return Aspect.TREE;
    }

    @Override
    public String toString() {
      return "unlink " + point;
    }
  }
}
