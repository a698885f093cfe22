package org.kdtrace.grader.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.answer.Answers.NEAREST;
import static org.kdtrace.grader.answer.Answers.RIGHT;
import static org.kdtrace.grader.answer.Answers.answer;
import static org.kdtrace.grader.answer.Answers.problem;
import static org.kdtrace.grader.answer.Answers.refusal;
import static org.kdtrace.grader.answer.Answers.score;
import static org.kdtrace.grader.answer.Answers.summary;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Trace;

class TypedStepsTest {
  private static final String QUERY = "{'op':'nearest','query':[60,60]}";
  private static final String STEPS = "visit A, best A, visit C, best C, prune B, result C";
  private static final Problem THREE_OPERATIONS =
      problem(
          "p",
          "point",
          "A:30,40 B:5,25 C:70,70",
          "{'op':'delete','label':'A'},{'op':'find','at':[1,1]},{'op':'rangeCount','low':[0,0],'high':[9,99]}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        Answers.TYPED,
        STEPS,
        "PROBLEM NN-1; VISIT a; Best a; visit c; BEST c; Prune b; Result c;",
        "visit A;best A;visit C,best C;prune B;result C",
        "visit A->best A → visit C => best C --> prune B > result C",
        "visit A->best A->visit C->best C->prune B->result C",
        "visit A best A visit C best C prune B result C",
        "1. visit A\n2) best A\n(3) visit C\n4: best C\nStep 5: prune B\n6 - result C\n7.",
        "1. visit A 2. best A 3. visit C 4. best C 5. prune B 6. result C",
        "a) visit A\nb. best A\niii. visit C\n1.4 best C\n[5] prune B\n6 result C",
        "- visit A\n* best A\n• visit C\n\uF0B7\tbest C\no prune B\n- [x] result C",
        "**visit** A\n`best A`\n> visit C\n> best C\n-----\nprune B\n__\nresult C",
        "Visited node A. New best: A.\nThen visit C and best so far is C.\nPruned the subtree B (too far)\nResult = C",
        "visit (30,40), best (30, 40), visit [70.0, 70], best (7e1 70), prune (x=5, y=25), result (70; 70,0)",
        "visit A (30, 40), best A (d=36.1), visit C(70,70), best C = 200, prune B, result: [C]",
        "visit\u00A0A,\u00A0best “A”\nvisit ‘C’，best 'C'\u200B\nprune\u2003\"B\"\nresult {C}",
        "visit,A\nbest,A\n\"visit C, best C\"\nprune\tB\n| result | C |",
        "# my answer\nvisit A # prune C\n// visit B\nbest A\nvisit C, best C // best B\nprune B\nresult C#done",
        "Ada Lovelace\nCMSC 420, Section B\nHomework 3: kd-trees\n20260042\n\n" + STEPS,
        "Best Student\nTree homework\nProblem Set 3\nName: Ada B\nAssignment 3\n" + Answers.TYPED,
        "Ada L.\nAnswer:\n" + STEPS,
        "Problem 3\n" + STEPS,
        "Visit order\nResults\n" + Answers.TYPED,
        "Answer to part (a)\n" + STEPS,
        "Problem 1: nn-1 (nearest neighbour)\nNearest to (60, 60)\n" + STEPS,
        "Problem: “NN–1”.\nQuestion 4\noperation 1: nearest (60, 60)\n" + STEPS,
        "visit A, best A d=1300, visit C dist: 200, best C d² = 200, prune B, result C",
        STEPS + "\n\nThanks!\nAda Lovelace",
        "visit A, update best A\nvisit C, best C\nprune B because 900 > best distance.\nresult C, since it is closest",
        "nn-1:\nOperation #1 - " + STEPS,
        "problem nn 1, " + STEPS,
        "Here is my answer:\n```text\n" + Answers.TYPED + "```\nThanks!",
      })
  void readsTheSameAnswerHoweverItIsTyped(String text) {
    Trace answer = answer(text, NEAREST);
    assertThat(
            summary(answer)
                .replace("(30, 40)", "A")
                .replace("(5, 25)", "B")
                .replace("(70, 70)", "C"))
        .isEqualTo(RIGHT);
    assertThat(score(answer, NEAREST)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
      visit A B C ¦ visit A; visit B; visit C
      visit A, B, and C ¦ visit A; visit B; visit C
      visit A -> C -> /l ¦ visit A; visit C; visit /L
      visit root, /L/R ¦ visit /; visit /LR
      visit (30, 40) (5, 25), (70,70) ¦ visit (30, 40); visit (5, 25); visit (70, 70)
      visit A A ¦ visit A; visit A
      visit Nowhere, visit A Z, prune (1, −2.50) ¦ visit Nowhere; visit A; visit Z; prune (1, -2.5)
      result A, B ¦ = A, B
      result (A, B) ¦ = A, B
      result [(5, 25), A] ¦ = (5, 25), A
      result ¦ = nothing
      result none ¦ = nothing
      result: {} ¦ = nothing
      prune none, result - ¦ = nothing
      heap /L, C, /R, heap C /R; heap; heap [], heap empty ¦ heap /L C /R; heap C /R; heap empty; heap empty; heap empty
      queue: [/L: 25, C (41)] ¦ heap /L C
      take B, report A C, scapegoat /L, unlink C ¦ take B; report A; report C; rebuild /L; unlink C
      replace A with C, replace C by B; replace A -> B, replace A C ¦ replace A with C; replace C with B; replace A with B; replace A with C
      replace A with C, C with B ¦ replace A with C; replace C with B
      attach C left of B, attach C as the right child of (5,25) ¦ attach C at B/L; attach C at (5, 25)/R
      attach c at b/l, attach C under A on the right ¦ attach C at B/L; attach C at A/R
      attach A as root, attach B /l, attach C to the left of /R ¦ attach A at /; attach B at /L; attach C at /RL
      visit A, outcome: duplicate ¦ visit A; duplicate
      visit A, result absent ¦ visit A; absent
      """)
  void readsEveryKindOfStep(String text, String steps) {
    assertThat(summary(answer(text, NEAREST))).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
      vist A ¦ Did you mean "visit"?
      visitA ¦ is not a step
      visit A, prnue B ¦ Did you mean "prune"?
      examine A ¦ "examine" is not a step
      First I visit A ¦ is not a step
      A -> C -> B ¦ Say what happens to it
      visit ¦ needs a name
      prune B because it is far, C too ¦ put # before it
      visit C since it is best C ¦ put # before it
      prune B (and C) ¦ put # before it
      visit C (new best) ¦ put # before it
      prune left ¦ by a path
      prune LR ¦ as /LR
      visit /LX ¦ only L and R
      visit ACB ¦ Put spaces between labels
      visit 30, 40 ¦ coordinates in brackets
      visit (30, 40, 1) ¦ one number for each axis
      visit A (31, 40) ¦ A is not at (31, 40)
      visit "A ¦ never closed
      result [A, B ¦ Close the list
      result A, result B ¦ two results
      heap A B, C /L ¦ one heap or several
      replace A ¦ what replaces A
      attach C to B ¦ does not say where
      operation 2 ¦ only one
      outcome fine ¦ "duplicate" or "absent"
      tree ¦ the tree is missing
      """)
  void refusesWhatIsUnclearWithItsLineAndMend(String text, String mend) {
    assertThat(refusal("problem nn-1\n\n" + text + "\nprune B", NEAREST))
        .startsWith("line 3")
        .contains(mend);
    assertThat(refusal(text + "\nprune B", NEAREST)).startsWith("line 1").contains(mend);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Prnue B", "Also B", "Thanks\nprune B"})
  void aStepGoneWrongIsNoSignOff(String last) {
    assertThat(refusal("visit A\nresult A\n" + last, NEAREST)).startsWith("line 3");
  }

  @Test
  void proseAmongTheStepsIsNotATitleAndEveryBadLineIsNamed() {
    assertThat(refusal("visit A\nnow we go right\nvisit C\nbets C", NEAREST))
        .contains("line 2", "line 4")
        .doesNotContain("line 3");
  }

  @Test
  void underAHeadingOnlyAPlainCaptionIsPassedOver() {
    for (String rest :
        List.of("wobble wobble", "wobble wobble\nvisit A", "The nearest one, I think")) {
      assertThat(refusal("problem nn-1\n" + rest, NEAREST)).startsWith("line 2");
    }
    assertThat(summary(answer("problem nn-1\nAda Lovelace\nMy steps:\n" + STEPS, NEAREST)))
        .isEqualTo(RIGHT);
    assertThat(answer("problem nn-1 (nearest)\n# no time", NEAREST).operations()).isEmpty();
  }

  @Test
  void labelsMayHoldSpacesAndMarks() {
    Problem cities =
        problem(
            "p",
            "point",
            "New_York:1,1 York:2,2 St._Louis:3,3 Washington,_DC:4,4 C#:5,5 O'Hare:6,6 Zürich:7,7",
            QUERY);
    assertThat(
            summary(
                answer(
                    "visit new  york York st. louis, WASHINGTON, DC c# O’Hare Zu\u0308rich # C#\nbest \"New York\"",
                    cities)))
        .isEqualTo(
            "visit New York; visit York; visit St. Louis; visit Washington, DC; visit C#; visit O'Hare; visit Zürich; best New York");
    assertThat(refusal("visit Zurich", cities)).contains("Did you mean \"Zürich\"?");
  }

  @Test
  void labelsMayBeNumbers() {
    Problem numbered = problem("p", "point", "1:2,3 2:5,25 3:70,70", QUERY);
    assertThat(
            summary(
                answer(
                    "1. visit 1, 2\n2. best 3.\n3) prune (2, 3)\nheap [3, 1]\nresult 3", numbered)))
        .isEqualTo("visit 1; visit 2; best 3; prune (2, 3); heap 3 1; = 3");
    assertThat(refusal("result [2, 3]", numbered)).contains("labels or coordinates");
    assertThat(refusal("visit 1\n2, 3", numbered)).startsWith("line 2");
  }

  @Test
  void labelsMayBeKeywords() {
    Problem tricky = problem("p", "point", "best:1,1 visit:2,2 none:3,3 with:4,4 A:5,5", QUERY);
    assertThat(
            summary(
                answer(
                    "visit best, best best\nvisit A, visit\nreplace with with visit\nresult none",
                    tricky)))
        .isEqualTo("visit best; best best; visit A; visit visit; replace with with visit; = none");
    assertThat(refusal("visit A best A", tricky)).contains("Put the label in quotes");
    assertThat(summary(answer("visit A \"best\" A", tricky)))
        .isEqualTo("visit A; visit best; visit A");
  }

  @Test
  void labelsThatAreTypedAlikeAreNamedByTheirCoordinates() {
    Problem twins = problem("p", "point", "A1:1,1 A₁:2,2", QUERY);
    assertThat(refusal("visit A₁", twins)).contains("could be A1 or A₁", "coordinates");
    assertThat(summary(answer("visit (1, 1) (2, 2)", twins)))
        .isEqualTo("visit (1, 1); visit (2, 2)");
  }

  @Test
  void aLabelThatIsAQuoteOrASeparatorLeavesTheOthersReadable() {
    Problem marks = problem("p", "point", "″:1,1 ,:2,2 A:3,3 B:4,4", QUERY);
    assertThat(summary(answer("visit \"A\", B, \",\", \"\"\"\"", marks)))
        .isEqualTo("visit A; visit B; visit ,; visit ″");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"a,~a, b", ",b~a ,b", "a;~a; b", "a,b~a,b", "a,_b~a, b", "c_d,~c d, b", "a，~a, b"})
  void aLabelThatCouldBeAListIsNotGuessed(String label, String list) {
    Problem odd = problem("p", "point", "a:1,1 b:2,2 c_d:3,3 " + label + ":4,4", QUERY);
    assertThat(refusal("visit " + list, odd)).contains("one label or several", "quotes");

    String name = label.replace('_', ' ');
    Trace quoted = answer("result \"a\", \"b\", \"c d\", \"" + name + "\"", odd);
    assertThat(quoted.operations().get(0).result())
        .isEqualTo(new Result.Labels(List.of("a", "b", "c d", name)));
    assertThat(answer(TypedWriter.text(quoted, odd), odd)).isEqualTo(quoted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "２", "₂", "2_"})
  void aCountIsNotTakenForTheLabelThatIsTypedLikeIt(String label) {
    Problem count =
        ProblemJson.read(
            """
            {id:'p', structure:'point', ask:['result'],
             points:[{label:'A',at:[1,1]}, {label:'B',at:[2,2]}, {label:'%s',at:[9,9]}],
             operations:[{op:'rangeCount', low:[0,0], high:[5,5]}]}
            """
                .formatted(label.replace('_', ' ')));
    assertThat(Answers.score(answer("result 2", count), count)).isEqualTo(1);
    assertThat(Answers.score(answer("result 3", count), count)).isZero();
  }

  @Test
  void aPathIsNotWrittenAsTheLabelThatIsTypedLikeIt() {
    Problem slash = problem("p", "bucket", "／:1,1 B:2,2", QUERY);
    Trace root = answer("visit /", slash);
    assertThat(summary(answer(TypedWriter.text(root, slash), slash))).isEqualTo("visit /");
  }

  @Test
  void aLabelWithACommaNeedsNoQuotesUnlessAllItsPartsAreLabels() {
    Problem towns = problem("p", "point", "Paris:1,1 Paris,_Texas:2,2", QUERY);
    assertThat(summary(answer("visit Paris, Texas, Paris", towns)))
        .isEqualTo("visit Paris, Texas; visit Paris");
  }

  @Test
  void labelsThatDifferOnlyInCaseOrSpacingAreNotGuessed() {
    Problem twins = problem("p", "point", "ab:1,1 AB:2,2 P:3,3 Q:4,4 P_Q:5,5", QUERY);
    assertThat(summary(answer("visit ab AB \"P Q\" P, Q", twins)))
        .isEqualTo("visit ab; visit AB; visit P Q; visit P; visit Q");
    assertThat(refusal("visit Ab", twins)).contains("could be ab or AB");
    assertThat(refusal("visit P Q", twins)).contains("one label or several");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      visit A; operation 2; visit C, not found; operation 3; result 1 ¦ visit A | visit C; = nothing | = 1
      op3: count 1/op 1 (delete A): visit A ¦ visit A |  | = 1
      Operation 1: delete A/visit A/Operation 2 - find (1, 1), visit C ¦ visit A | visit C
      operation 1/Delete A/visit A/operation 3: range count/prune C ¦ visit A |  | prune C
      '## Operation 1/visit A/## Operation 2/visit C' ¦ visit A | visit C
      visit A/# operation 2/visit B/operation 3/visit C ¦ visit A; visit B |  | visit C
      """)
  void numbersOperations(String text, String steps) {
    assertThat(summary(answer(text.replace('/', '\n'), THREE_OPERATIONS))).isEqualTo(steps);
  }

  @Test
  void aMissingOrRepeatedOperationLineIsPointedOut() {
    assertThat(refusal("visit A\ntree C(B, -)\nvisit C", THREE_OPERATIONS))
        .startsWith("line 3")
        .contains("operation 2");
    assertThat(refusal("visit A\nfind (1, 1)\nvisit C", THREE_OPERATIONS))
        .startsWith("line 2")
        .contains("operation 2");
    assertThat(refusal("operation 2\nvisit A\noperation 2\nvisit C", THREE_OPERATIONS))
        .startsWith("line 3");
    assertThat(refusal("operation 2: vist A", THREE_OPERATIONS))
        .contains("Did you mean \"visit\"?");
  }

  @Test
  void stepsWithNoNumberGoToTheFirstOperationThatAsksForAnything() {
    Problem countOnly = THREE_OPERATIONS.withAsk(new Ask(Set.of(Aspect.RESULT), Map.of()));
    Trace answer = answer("result none\noperation 3\nresult 1", countOnly);
    assertThat(answer.operations().get(2).result()).isEqualTo(new Result.Count(1));
    assertThat(score(answer, countOnly)).isEqualTo(1);
  }
}
