package org.kdtrace.grader.worksheet;

import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Structures;
import org.kdtrace.solve.Task;
import org.kdtrace.tree.Tree;

/** A question with its starting tree, the only tree that a worksheet may know. */
record Start(Question question, Tree tree) {
  static Start of(Question question) {
    return new Start(question, Task.startingTree(question.problem()));
  }

  static List<Start> all(Paper paper) {
    return paper.questions().stream().map(Start::of).toList();
  }

  Problem problem() {
    return question.problem();
  }

  Set<Aspect> asked(int operation) {
    return Task.of(problem(), operation, Tree.EMPTY).asked();
  }

  /** The asked aspects of an operation, in words. */
  String askedInWords(int operation) {
    OperationKind kind = problem().operations().get(operation).kind();
    List<String> parts = asked(operation).stream().map(aspect -> words(aspect, kind)).toList();
    return parts.isEmpty() ? "This operation is not marked." : "Give " + Words.list(parts) + ".";
  }

  private static String words(Aspect aspect, OperationKind kind) {
    return switch (aspect) {
      case VISITS -> "the visits in order";
      case PRUNES ->
          kind == OperationKind.RANGE || kind == OperationKind.RANGE_COUNT
              ? "the subtrees that are pruned or taken whole"
              : "the prunes";
      case BEST -> "each new best";
      case REPLACEMENTS -> "the replacements";
      case HEAP ->
          kind == OperationKind.INCREMENTAL
              ? "the queue after each round"
              : "the heap each time it changes";
      case REBUILDS -> "any rebuild";
      case RESULT -> "the result";
      case TREE -> "the tree afterwards";
    };
  }

  String worth() {
    String points = Decimals.plain(question.points());
    return "worth " + points + (points.equals("1") ? " point" : " points");
  }

  boolean rebuilds() {
    return Structures.of(problem()).aspects(OperationKind.INSERT).contains(Aspect.REBUILDS);
  }
}
