package org.kdtrace.grader.diagnosis;

import static org.kdtrace.grader.marking.Belief.swapping;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.kdtrace.grader.diagnosis.Misconception.Kind;
import org.kdtrace.grader.marking.Belief;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Structures;
import org.kdtrace.structure.NodeChoice;
import org.kdtrace.structure.Plan;
import org.kdtrace.structure.SplitRule;
import org.kdtrace.structure.sg.Scapegoat;
import org.kdtrace.structure.sg.TooSparse;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.Site;

/** Wrong ideas about where to split and when to rebuild. */
final class BuildIdeas {
  private static final Set<OperationKind> BUILDS =
      EnumSet.of(OperationKind.BUILD, OperationKind.INSERT, OperationKind.DELETE);
  private static final Set<OperationKind> GROWS =
      EnumSet.of(OperationKind.BUILD, OperationKind.INSERT);

  private BuildIdeas() {}

  static List<Misconception> all() {
    return List.of(
        new Misconception(
            "other-median",
            "Takes the other median",
            "With an even number of points there are two middle ones, and you kept taking the other. Some courses do, and the tree is as well balanced, but it is not the one that this problem asks for.",
            Kind.COMMON_CONVENTION,
            EnumSet.of(OperationKind.BUILD),
            problem ->
                Structures.of(problem).hasPivots()
                    && problem.conventions().split() == Conventions.Split.MEDIAN,
            List.of(
                splittingUnder(
                    conventions ->
                        conventions.withMedian(
                            other(conventions.median(), Conventions.Median.values()))))),
        new Misconception(
            "alternates-axes",
            "Alternates the axes",
            "You let the axes take turns, as in the classic kd-tree. Here each node measures afresh and splits the longest extent, which may be the same axis several times in a row.",
            Kind.COMMON,
            BUILDS,
            problem ->
                problem.conventions().axisRule() != Conventions.AxisRule.CYCLE
                    && !problem.structure().equals("quadtree"),
            List.of(
                swapping(NodeChoice.class, node -> onAxis(node, node.place().turns().get(0))),
                swapping(
                    NodeChoice.class,
                    node -> onAxis(node, node.place().depth() % node.run().space().dimensions())))),
        new Misconception(
            "other-first-axis",
            "Starts with another axis",
            "You split the root on another axis and alternated correctly from there. Some courses start that way, but this problem says which axis comes first.",
            Kind.CONVENTION,
            EnumSet.of(OperationKind.BUILD),
            problem ->
                problem.conventions().axisRule() == Conventions.AxisRule.CYCLE
                    && !problem.structure().equals("quadtree"),
            List.of(
                swapping(
                    NodeChoice.class,
                    node ->
                        node.place().depth() > 0
                            ? List.of()
                            : onAxis(
                                node,
                                (node.place().turns().get(0) + 1)
                                    % node.run().space().dimensions())))),
        new Misconception(
            "never-slides",
            "Never slides the cut",
            "You kept the cut at the midpoint when all the points lay on one side of it, as a PR tree does. That split separates nothing. Slide the cut to the nearest point.",
            Kind.COMMON,
            GROWS,
            on("sliding-midpoint"),
            List.of(swapping(NodeChoice.class, BuildIdeas::atMidpoint))),
        new Misconception(
            "lowest-scapegoat",
            "Looks for the scapegoat from the leaf",
            "You rebuilt the unbalanced node nearest the new leaf, as some scapegoat trees do. Here the scapegoat is the first unbalanced node on the way down from the root.",
            Kind.COMMON,
            EnumSet.of(OperationKind.INSERT),
            on("sg"),
            List.of(swapping(Scapegoat.class, BuildIdeas::lowest))),
        new Misconception(
            "never-rebuilds",
            "Never rebuilds",
            "You changed the tree but did not rebuild it. Test the height after every insertion and n against m after every deletion: rebuilding is all that keeps this tree in balance.",
            Kind.RARE,
            EnumSet.of(OperationKind.INSERT, OperationKind.DELETE),
            on("sg"),
            List.of(
                swapping(Scapegoat.class, scapegoat -> List.of(Optional.empty()))
                    .and(swapping(TooSparse.class, test -> List.of(false))))));
  }

  static Predicate<Problem> on(String structure) {
    return problem -> problem.structure().equals(structure);
  }

  private static <T extends Enum<T>> T other(T value, T[] both) {
    return value == both[0] ? both[1] : both[0];
  }

  static List<Plan> onAxis(NodeChoice node, int axis) {
    return node.rule().isLeaf(node.points())
        ? List.of()
        : node.rule().splits(node.points(), node.place(), axis);
  }

  private static Belief splittingUnder(UnaryOperator<Conventions> change) {
    return swapping(
        NodeChoice.class,
        node -> {
          SplitRule rule = node.structure().splitRule(change.apply(node.run().conventions()));
          return new NodeChoice(node.run(), node.structure(), rule, node.points(), node.place())
              .valid();
        });
  }

  private static List<Plan> atMidpoint(NodeChoice node) {
    if (node.rule().isLeaf(node.points())) {
      return List.of();
    }
    int axis = node.rule().axis(node.points(), node.place());
    return List.of(
        Plan.split(new Divider.Line(axis, node.place().cell().midpoint(axis)), node.points()));
  }

  private static List<Optional<Site>> lowest(Scapegoat decision) {
    List<Site> unbalanced = decision.unbalanced();
    return !decision.isTooTall() || unbalanced.isEmpty()
        ? List.of()
        : List.of(Optional.of(unbalanced.get(unbalanced.size() - 1)));
  }
}
