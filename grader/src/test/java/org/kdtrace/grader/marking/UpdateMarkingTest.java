package org.kdtrace.grader.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kdtrace.grader.marking.Cases.TREE;
import static org.kdtrace.grader.marking.Cases.answer;
import static org.kdtrace.grader.marking.Cases.messages;
import static org.kdtrace.grader.marking.Cases.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.json.Json;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;

class UpdateMarkingTest {
  private static final String DELETE_THEN_FIND =
      "operations: [{op: 'delete', label: 'A'}, {op: 'find', at: [90, 90]}]";
  private static final String RIGHT_DELETE =
      "visit A, replace A G, replace G H, tree G(B(D,E),C(F,H))";

  @Test
  void theNextOperationIsJudgedOnTheStudentsOwnTree() {
    Problem problem = problem(TREE, DELETE_THEN_FIND);
    assertThat(Marker.mark(problem, answer(RIGHT_DELETE, "visit G C H, result H")).score())
        .isEqualTo(1);
    Marks marks =
        Marker.mark(
            problem,
            answer("visit A, replace A F, tree F(B(D,E),C(-,G(-,H)))", "visit F C G H, result H"));
    assertThat(messages(marks))
        .singleElement()
        .asString()
        .contains("least in x: G, with x = 60", "You took F (70, 10)");
    assertThat(marks.operations().get(1).onOwnTree()).isTrue();
    assertThat(marks.operations().get(1).score().value()).isEqualTo(1);
  }

  @Test
  void theSearchForAReplacementMayBeShownButOnlyInFull() {
    Problem problem = problem(TREE, "operations: [{op: 'delete', label: 'A'}]");
    assertThat(
            Marker.mark(
                    problem,
                    answer(
                        "visit A C F G, prune H, replace A G, visit H, replace G H, tree G(B(D,E),C(F,H))"))
                .score())
        .isEqualTo(1);
    assertThat(
            Marker.mark(
                    problem,
                    answer(
                        "visit A C F G, replace A G, visit C G H, replace G H, visit H, tree G(B(D,E),C(F,H))"))
                .score())
        .isEqualTo(1);
    assertThat(
            Marker.mark(problem, answer(RIGHT_DELETE.replace("visit A", "visit A C"))).mistakes())
        .hasSize(1);
  }

  @Test
  void aMiscopiedTreeCostsOnceWhicheverTreeTheStudentGoesOnWith() {
    Problem problem = problem(TREE, DELETE_THEN_FIND);
    String miscopied = RIGHT_DELETE.replace("C(F,H)", "C(F(-,H),-)");
    assertThat(Marker.mark(problem, answer(miscopied, "visit G C H, result H")).mistakes())
        .hasSize(1);
    assertThat(Marker.mark(problem, answer(miscopied, "visit G C, result")).mistakes()).hasSize(1);
  }

  @Test
  void emptyingTheTreeDoesNotMakeTheRestFree() {
    Marks marks =
        Marker.mark(problem(TREE, DELETE_THEN_FIND), answer("visit A, tree B", "visit B, result"));
    assertThat(marks.operations().get(1).score().value()).isZero();
  }

  @Test
  void anUnansweredOperationCostsOnlyItsOwnPart() {
    Marks marks = Marker.mark(problem(TREE, DELETE_THEN_FIND), answer("", "visit G C H, result H"));
    // Each operation has four items: a visit, two replacements and an unlink; three visits and a
    // result.
    assertThat(marks.score()).isEqualTo(0.5);
  }

  @Test
  void eitherOfTwoEqualMinimaMayReplaceAndTheChoiceIsFollowed() {
    String points = "A 1 5, B 4 5, C 3 2, D 3 8";
    String operations = "operations: [{op: 'delete', label: 'A'}, {op: 'find', at: [4, 5]}]";
    Problem problem = problem(points, operations);
    assertThat(
            Marker.mark(
                    problem,
                    answer("visit A, replace A C, tree C(-,B(-,D))", "visit C B, result B"))
                .score())
        .isEqualTo(1);
    assertThat(
            Marker.mark(
                    problem,
                    answer("visit A, replace A D, tree D(-,B(C,-))", "visit D B, result B"))
                .score())
        .isEqualTo(1);
    assertThat(
            Marker.mark(
                    problem,
                    answer("visit A, replace A D, tree D(-,B(C,-))", "visit C B, result B"))
                .score())
        .isLessThan(1);
    Problem visitsOnly = problem(points, operations + ", ask: ['visits']");
    assertThat(Marker.mark(visitsOnly, answer("visit A", "visit D B")).score()).isEqualTo(1);
    assertThat(Marker.mark(visitsOnly, answer("visit A", "visit C B")).score()).isEqualTo(1);
  }

  @Test
  void forgettingToMoveTheSubtreeIsAMistakeInTheTreeAlone() {
    Problem problem = problem("A 5 5, B 2 4, C 3 8", "operations: [{op: 'delete', label: 'A'}]");
    assertThat(
            Marker.mark(problem, answer("visit A, replace A B, replace B C, tree B(-,C)")).score())
        .isEqualTo(1);
    Marks marks = Marker.mark(problem, answer("visit A, replace A B, replace B C, tree B(C,-)"));
    assertThat(marks.mistakes())
        .singleElement()
        .satisfies(
            mistake -> {
              assertThat(mistake.aspect()).isEqualTo(Aspect.TREE);
              assertThat(mistake.message()).contains("has not moved");
            });
  }

  private static Marks build(String tree) {
    return Marker.mark(
        problem("", "operations: [{op: 'build', points: " + Cases.points(TREE) + "}]"),
        answer(tree));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A(B(D,E(-,G)),C(F,H))|For G, x = 60 is more than 50, so it goes right",
        "A(B(E,D),C(F,G(-,H)))|two sides swapped",
        "A(B(D,E),C(F,H))|lacks G",
        "A(B(D,E),C(F,H(G,-)))|G (60, 70) is inserted first",
        "A(B(D,Q),C(F,G(-,H)))|your tree has Q",
        "A(B(D,E(-,H)),C(F,G(-,H)))|At /LRR your tree has H",
      })
  void aBuildIsJudgedOnTheStudentsOwnPartition(String tree, String message) {
    Marks marks = build("tree " + tree);
    assertThat(messages(marks)).singleElement().asString().contains(message);
    assertThat(marks.score()).isCloseTo(7 / 8.0, within(1e-9));
  }

  @Test
  void aLostSubtreeCostsItsPoints() {
    assertThat(build("tree A(B(D,E),-)").score()).isEqualTo(0.5);
  }

  @Test
  void aTreeMayBeGivenAsAttachments() {
    assertThat(
            build(
                    "attach A /, attach B /L, attach C A/R, attach D b/l, attach E /LR, attach F C/L, attach G /RR, attach H G/R")
                .score())
        .isEqualTo(1);
    Problem insert = problem(TREE, "operations: [{op: 'insert', label: 'I', at: [55, 90]}]");
    assertThat(Marker.mark(insert, answer("visit A C G, attach I G/L")).score()).isEqualTo(1);
    assertThat(Marker.mark(insert, answer("visit A C G, attach I F/L")).mistakes()).hasSize(1);
  }

  @Test
  void aDuplicateIsShownByTheOutcomeOrByTheUnchangedTree() {
    Problem problem =
        problem("A 5 5, B 2 4", "operations: [{op: 'insert', label: 'C', at: [2, 4]}]");
    assertThat(Marker.mark(problem, answer("visit A B, tree A(B,-)")).score()).isEqualTo(1);
    assertThat(Marker.mark(problem, answer("visit A B, tree A(B(-,C),-)")).mistakes()).hasSize(1);
    List<Step> visits = answer("visit A B").operations().get(0).steps();
    assertThat(
            Cases.mark(problem, new OperationTrace(null, visits, null, null, Outcome.DUPLICATE))
                .score())
        .isEqualTo(1);
    assertThat(
            Cases.mark(problem, new OperationTrace(null, visits, null, null, Outcome.ABSENT))
                .score())
        .isLessThan(1);
  }

  @Test
  void aWrongCutCostsOnceAndTheHalvesBelowFollowIt() {
    Problem problem =
        problem(
            "",
            "structure: 'pr', bounds: {low: [0, 0], high: [16, 16]}, operations: [{op: 'build', points: "
                + Cases.points("A 1 1, B 7 1, C 12 1")
                + "}]");
    assertThat(
            Marker.mark(
                    problem,
                    answer(
                        "tree {left:{left:{left:{points:['A']},right:{points:['B']}}},right:{points:['C']}}"))
                .score())
        .isEqualTo(1);
    assertThat(
            messages(
                Marker.mark(
                    problem,
                    answer(
                        "tree {cut:8,right:{cut:8,left:{cut:4,left:{points:['A']},right:{points:['B']}}},left:{points:['C']}}"))))
        .singleElement()
        .asString()
        .contains("swapped");
    // Cut at 6, the right cell is [6, 16], so after y = 8 it is halved at 11.
    Marks marks =
        Marker.mark(
            problem,
            answer(
                "tree {axis:0,cut:6,left:{points:['A']},right:{axis:1,cut:8,left:{axis:0,cut:11,left:{points:['B']},right:{points:['C']}}}}"));
    assertThat(messages(marks)).singleElement().asString().contains("halved at x = 8", "at x = 6");
  }

  @Test
  void whoeverWritesSkipStringsHasToWriteThemAll() {
    Problem problem =
        problem(
            "",
            "structure: 'compressed-pr', bounds: {low: [0, 0], high: [16, 16]}, operations: [{op: 'build', points: "
                + Cases.points("A 1 1, B 7 1, C 9 1, D 15 1")
                + "}]");
    // Each half is all below y = 8, so each skips one split.
    String tree =
        "tree {cut:8,left:{skip:'L',axis:0,cut:4,left:{points:['A']},right:{points:['B']}},right:{skip:'L',axis:0,cut:12,left:{points:['C']},right:{points:['D']}}}";
    assertThat(Marker.mark(problem, answer(tree)).score()).isEqualTo(1);
    assertThat(Marker.mark(problem, answer(tree.replace("skip:'L',", ""))).score()).isEqualTo(1);
    assertThat(Marker.mark(problem, answer(tree.replaceFirst("skip:'L',", ""))).mistakes())
        .hasSize(1);
    assertThat(Marker.mark(problem, answer(tree.replaceFirst("skip:'L'", "skip:'R'"))).mistakes())
        .hasSize(1);
  }

  @Test
  void operationsAreMatchedByKindWhenOneIsLeftOut() {
    Problem problem =
        problem(TREE, "operations: [{op: 'findMin', axis: 0}, {op: 'find', at: [20, 60]}]");
    OperationTrace find = answer("visit A B, result B").operations().get(0);
    Marks marks =
        Cases.mark(
            problem,
            new OperationTrace(OperationKind.FIND, find.steps(), find.result(), null, null));
    assertThat(marks.operations())
        .extracting(operation -> operation.score().value())
        .containsExactly(0.0, 1.0);
  }

  @Test
  void anAnswerMayEchoTheOperationsArguments() {
    Problem problem = problem("A 5 5", "operations: [{op: 'nearest', query: [1, 1]}]");
    String answer =
        "{operations: [{op: 'nearest', query: [1, 1], note: 'easy', steps: [{step: 'visit', node: 'A'}, {step: 'best', node: 'A'}], result: ['A']}]}";
    assertThat(Marker.mark(problem, TraceJson.read(Json.parse(answer))).score()).isEqualTo(1);
  }

  @Test
  void anOperationTooManyIsAMistake() {
    Problem problem = problem(TREE, "operations: [{op: 'find', at: [20, 60]}]");
    assertThat(messages(Marker.mark(problem, answer("visit A B, result B", "visit A"))))
        .singleElement()
        .asString()
        .contains("more operations");
  }
}
