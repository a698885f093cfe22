package org.kdtrace.structure.sg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Decision;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Tree;

/**
 * Which subtree, if any, is rebuilt after an insertion?
 *
 * @param tree the tree before the insertion
 * @param leaf the leaf that the new point reached, which becomes a node with two leaves
 */
public record Scapegoat(Tree tree, Site leaf) implements Decision<Optional<Site>> {
  int m() {
    return tree.m() + 1;
  }

  private int height() {
    return Math.max(Objects.requireNonNull(tree.root()).height(), leaf.depth() + 1);
  }

  private BigInteger power(int base) {
    return BigInteger.valueOf(base).pow(height());
  }

  public boolean isTooTall() {
    return power(3).compareTo(power(2).multiply(BigInteger.valueOf(m()))) > 0;
  }

  /** The nodes on the new point's path that are out of balance, from the root down. */
  public List<Site> unbalanced() {
    List<Site> path = leaf.lineage();
    List<Site> unbalanced = new ArrayList<>();
    for (int i = 0; i + 1 < path.size(); i++) {
      if (2 * size(path.get(i)) < 3 * size(path.get(i + 1))) {
        unbalanced.add(path.get(i));
      }
    }
    return unbalanced;
  }

  private static int size(Site onPath) {
    return onPath.node().size() + 1;
  }

  @Override
  public Optional<Site> right() {
    return isTooTall() ? unbalanced().stream().findFirst() : Optional.empty();
  }

  @Override
  public List<Optional<Site>> slips() {
    List<Optional<Site>> slips = new ArrayList<>();
    slips.add(Optional.empty());
    leaf.lineage().forEach(site -> slips.add(Optional.of(site)));
    slips.remove(right());
    return slips;
  }

  @Override
  public boolean showsInNextStep(Optional<Site> choice) {
    return choice.isPresent();
  }

  @Override
  public Aspect aspect(Optional<Site> choice) {
    return Aspect.REBUILDS;
  }

  @Override
  public String reason() {
    String test =
        "The height is now "
            + height()
            + " and m = "
            + m()
            + ". 3^"
            + height()
            + " = "
            + power(3)
            + (isTooTall() ? " is more than " : " is not more than ")
            + m()
            + " × 2^"
            + height()
            + " = "
            + power(2).multiply(BigInteger.valueOf(m()));
    Site scapegoat = right().orElse(null);
    if (scapegoat == null) {
      return test
          + (isTooTall() ? ", but no node on the new point's path is out of balance" : "")
          + ", so nothing is rebuilt.";
    }
    Site child = leaf.lineage().get(scapegoat.depth() + 1);
    return test
        + ", so the tree is too tall. From the root, the first node out of balance is "
        + scapegoat
        + ": its size is "
        + size(scapegoat)
        + ", its child "
        + child
        + " has "
        + size(child)
        + ", and 2 × "
        + size(scapegoat)
        + " < 3 × "
        + size(child)
        + ".";
  }

  @Override
  public String hint() {
    return "Check the height test, and the sizes along the new point's path.";
  }
}
