package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.problem.Limit;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Sketch;

/** Reads a tree on one line, each node with its children in brackets: "A(B(-, D), C)". */
final class TreeBrackets {
  private final Tokens tokens;
  private final Allowance allowance;

  TreeBrackets(Tokens tokens, Allowance allowance) {
    this.tokens = tokens;
    this.allowance = allowance;
  }

  WrittenTree read() {
    Token first = tokens.peek();
    if (tokens.words().isKnown()
        && first.is(Kind.WORD)
        && !tokens.isLabel(first)
        && !tokens.isNothing(first)
        && !tokens.peek(1).isText()
        && (tokens.peek(1).is(Kind.END) || tokens.peek(1).isSeparator())) {
      throw tokens.expected("a tree. Write it out, as in \"tree A(B, C)\"");
    }
    return new WrittenTree(node(0));
  }

  private @Nullable Sketch node(int depth) {
    Limit.DEPTH.check(depth, "No problem has a tree this deep; check the brackets.");
    if (depth > 0 && (tokens.peek().is(Kind.COMMA) || tokens.peek().is(Kind.CLOSE))) {
      return null;
    }
    Sketch head = new HeadParser(tokens).node(false);
    if (head == null) {
      return null;
    }
    int branches = HeadParser.branches(tokens.words(), head);
    allowance.items(head.isLeaf() ? head.ownLabels().size() : branches);
    if (!tokens.take(Kind.OPEN)) {
      return head.isLeaf() ? head : head.withChildren(Collections.nCopies(branches, null));
    }
    List<@Nullable Sketch> children = new ArrayList<>();
    do {
      children.add(node(depth + 1));
    } while (tokens.take(Kind.COMMA));
    if (!tokens.take(Kind.CLOSE)) {
      throw tokens.expected(
          "a comma or a closing bracket. Write the tree on one line, or give each node a line with its path");
    }
    if (tokens.words().isKnown() && head.isLeaf()) {
      throw TreeRows.leafWithChildren(head);
    }
    if (children.size() != branches && (tokens.words().isKnown() || children.size() == 1)) {
      throw new InvalidInputException(
          "a node has "
              + branches
              + " children, but one here is given "
              + children.size()
              + ". Write - for an empty one, as in \"B(-, D)\".");
    }
    return head.withChildren(children);
  }
}
