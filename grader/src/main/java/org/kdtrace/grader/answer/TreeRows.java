package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Limit;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** Reads a tree that is written as rows, each a path and the node that is there. */
final class TreeRows {
  /** An inner node that is not written, where the cell fixes its split. */
  private static final Sketch IMPLIED =
      new Sketch(null, null, null, null, null, null, null, List.of());

  private final Line start;
  private final Vocabulary words;
  private final Allowance allowance;
  private final TreeMap<String, Optional<Sketch>> heads = new TreeMap<>();
  private boolean isSpoilt;

  TreeRows(Line start, Vocabulary words, Allowance allowance) {
    this.start = start;
    this.words = words;
    this.allowance = allowance;
  }

  Line start() {
    return start;
  }

  /** After a bad row, what else is missing from the tree is not worth a message. */
  void spoil() {
    isSpoilt = true;
  }

  static InvalidInputException leafWithChildren(Sketch leaf) {
    return new InvalidInputException(
        "the leaf with "
            + Spelling.shortened(String.join(" ", leaf.ownLabels()))
            + " has children. In this tree only a split has them; write it as in \"x=50\".");
  }

  void add(Tokens tokens) {
    String path = tokens.take("root") ? "/" : NameParser.path(tokens.next().text());
    if (!tokens.take(Kind.SIGN) && !tokens.take(Kind.ARROW)) {
      tokens.take(Kind.COMMA);
    }
    Optional<Sketch> head = Optional.ofNullable(new HeadParser(tokens).node(true));
    allowance.steps(1);
    allowance.items(head.map(node -> node.ownLabels().size()).orElse(0));
    Optional<Sketch> earlier = heads.put(path, head);
    if (earlier != null && !earlier.equals(head)) {
      throw new InvalidInputException(
          "the tree has two rows for " + Spelling.shortened(path) + ". Keep one of them.");
    }
  }

  WrittenTree tree() {
    if (heads.isEmpty() && !isSpoilt) {
      throw new InvalidInputException(
          "the tree is missing. Write it here, as in \"tree A(B, C)\" or \"tree empty\"; or give rows below it, as in \"/ A\" and \"/L B\".");
    }
    int branches =
        HeadParser.branches(words, heads.getOrDefault("/", Optional.empty()).orElse(null));
    heads.values().removeIf(Optional::isEmpty);
    for (String path : heads.keySet()) {
      if (!isSpoilt && new NodePath(path).branches(branches) == null) {
        throw new InvalidInputException(
            Spelling.shortened(path)
                + " is not a place in this tree. Give each level one letter for each axis.");
      }
    }
    return new WrittenTree(isSpoilt ? null : node(NodePath.ROOT, branches, 0));
  }

  private @Nullable Sketch node(NodePath path, int branches, int depth) {
    Sketch head = heads.getOrDefault(path.text(), Optional.empty()).orElse(null);
    String after = heads.higherKey(path.text());
    boolean hasChildren = after != null && after.startsWith(path.text());
    if (!hasChildren && (head == null || head.isLeaf())) {
      return head;
    }
    Limit.DEPTH.check(depth, "No problem has a tree this deep; check the paths.");
    if (words.isKnown() && head != null && head.isLeaf()) {
      throw leafWithChildren(head);
    }
    if (words.isKnown() && head == null && !words.isStructure(Structure::impliesCuts)) {
      throw new InvalidInputException(
          "the tree has "
              + Spelling.shortened(String.valueOf(after))
              + " but nothing at "
              + Spelling.shortened(path.text())
              + " above it. Add that row, or mend the path.");
    }
    allowance.items(branches);
    List<@Nullable Sketch> children = new ArrayList<>();
    for (int branch = 0; branch < branches; branch++) {
      children.add(node(path.child(branch, branches), branches, depth + 1));
    }
    return (head == null ? IMPLIED : head).withChildren(children);
  }
}
