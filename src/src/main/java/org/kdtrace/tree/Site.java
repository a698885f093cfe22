package org.kdtrace.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Cell;

/** A node where it stands in its tree: the view that every search is written against. */
public final class Site {
  private final Node node;
  private final NodePath path;
  private final Cell outerCell;
  private final Cell cell;
  private final @Nullable Site parent;
  private final int branch;

  // Marking walks one tree many times, so what is derived is kept.
  private @Nullable List<Site> children;
  private @Nullable List<Site> preorder;
  private @Nullable Cell box;
  private @Nullable Directory directory;

  private Site(Node node, NodePath path, Cell outerCell, @Nullable Site parent, int branch) {
    Divider divider = node.divider();
    this.node = node;
    this.path = path;
    this.outerCell = outerCell;
    this.cell = divider == null ? outerCell : divider.narrow(outerCell);
    this.parent = parent;
    this.branch = branch;
  }

  static Site root(Node node, Cell cell) {
    return new Site(node, NodePath.ROOT, cell, null, 0);
  }

  public Node node() {
    return node;
  }

  public NodePath path() {
    return path;
  }

  public Cell cell() {
    return cell;
  }

  /** The cell that the parent leaves, before a compressed node's skipped splits narrow it. */
  public Cell outerCell() {
    return outerCell;
  }

  public @Nullable Site parent() {
    return parent;
  }

  /** Which child of its parent this is. */
  public int branch() {
    return branch;
  }

  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** The divider of a node that is not a leaf. */
  public Divider divider() {
    return Objects.requireNonNull(node.divider());
  }

  /** The name in a trace: the point's label in a point tree, otherwise the path. */
  public String name() {
    return node.isPivot() ? node.points().get(0).label() : path.text();
  }

  /** The children that are not empty, left first. */
  public List<Site> children() {
    List<Site> known = children;
    if (known == null) {
      List<Site> found = new ArrayList<>(2);
      int branches = node.branches();
      for (int i = 0; i < branches; i++) {
        Node child = node.child(i);
        if (child != null) {
          found.add(new Site(child, path.child(i, branches), divider().part(cell, i), this, i));
        }
      }
      known = List.copyOf(found);
      children = known;
    }
    return known;
  }

  public @Nullable Site child(int index) {
    List<Site> below = children();
    for (int i = 0; i < below.size(); i++) {
      if (below.get(i).branch == index) {
        return below.get(i);
      }
    }
    return null;
  }

  /** The tight box of the subtree's points, or the cell if it has none. */
  public Cell box() {
    Cell known = box;
    if (known == null) {
      known = node.size() == 0 ? cell : Cell.around(node.allPoints());
      box = known;
    }
    return known;
  }

  /** This node's side of its parent's divider, with no other limit. */
  public Cell halfSpace() {
    Cell everything = Cell.everything(cell.dimensions());
    return parent == null ? everything : parent.divider().part(everything, branch);
  }

  /** This node and all below it. */
  public List<Site> preorder() {
    List<Site> known = preorder;
    if (known == null) {
      List<Site> all = new ArrayList<>(node.size());
      collect(all);
      known = List.copyOf(all);
      // Kept at every level, the lists of a deep tree would fill the memory.
      preorder = parent == null ? known : null;
    }
    return known;
  }

  private void collect(List<Site> all) {
    all.add(this);
    List<Site> below = children();
    for (int i = 0; i < below.size(); i++) {
      below.get(i).collect(all);
    }
  }

  /** This node and all below it, by name. */
  public Directory directory() {
    Directory known = directory;
    if (known == null) {
      known = new Directory(preorder());
      directory = known;
    }
    return known;
  }

  /** The nodes from the root down to this one. */
  public List<Site> lineage() {
    List<Site> lineage = new ArrayList<>();
    for (Site site = this; site != null; site = site.parent) {
      lineage.add(site);
    }
    Collections.reverse(lineage);
    return lineage;
  }

  /** The root of the tree that has another subtree in this node's place. */
  public @Nullable Node replacedBy(@Nullable Node other) {
    return parent == null ? other : parent.replacedBy(parent.node.withChild(branch, other));
  }

  @Override
  public String toString() {
    return name();
  }
}
