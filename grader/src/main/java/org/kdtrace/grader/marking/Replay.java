package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Aspect;
import org.kdtrace.run.Clues;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.run.Effect;
import org.kdtrace.search.ResultDecision;
import org.kdtrace.structure.NodeChoice;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Site;

/** The driver that marks: it takes the student's choices and notes which of them were wrong. */
final class Replay implements Driver, Clues {
  private final Answer answer;
  private final Belief belief;
  private final Options options;
  private final Ledger ledger;
  private final Reading reading;
  private int work;

  private Replay(Answer answer, Belief belief, Options options) {
    this.answer = answer;
    this.belief = belief;
    this.options = options;
    this.ledger = new Ledger(answer);
    this.reading = new Reading(answer, options, ledger);
  }

  /**
   * Replays a partial explanation and goes on while that is free. Null if it does not get to the
   * end.
   */
  static @Nullable Explanation searching(
      Answer answer, Belief belief, Explainer search, Explainer.Prefix prefix) {
    Replay replay = new Replay(answer, belief, new Options(search, prefix));
    Explanation explanation = replay.attempt();
    search.spend(replay.work + 1);
    return explanation;
  }

  /** The explanation of an answer that takes the first free option everywhere, or null. */
  static @Nullable Explanation plain(Answer answer) {
    return new Replay(answer, Belief.TEXTBOOK, new Options(new int[0], false)).attempt();
  }

  /** Finishes a partial explanation in one pass, by comparing the rest with the right run. */
  static Explanation settle(Answer answer, int[] given) {
    Explanation settled = new Replay(answer, Belief.TEXTBOOK, new Options(given, true)).attempt();
    return settled != null ? settled : Ledger.unexplained(answer);
  }

  private @Nullable Explanation attempt() {
    try {
      Effect effect = answer.task().run(this);
      reading.finish();
      ending(effect);
      return ledger.explanation(effect, options.isSettling());
    } catch (Options.Abandoned | InvalidInputException e) {
      // A wrong choice can lead past a limit, as when it puts a point where no halving reaches it.
      return null;
    }
  }

  @Override
  public <T> T decide(Decision<T> decision) {
    work += decision instanceof NodeChoice node ? node.points().size() : 1;
    List<T> believed = belief.choices(decision);
    boolean departs = believed.stream().anyMatch(choice -> decision.faults(choice) > 0);
    List<T> choices = choices(decision, believed, departs);
    ToIntFunction<T> faults =
        choice ->
            believed.contains(choice) ? 0 : Math.max(departs ? 1 : 0, decision.faults(choice));
    T choice =
        choices.get(
            options.pick(
                choices.size(),
                option -> Explainer.FAULT * faults.applyAsInt(choices.get(option)),
                reading.position(),
                0));
    ledger.decided(decision, choice, faults.applyAsInt(choice), departs, reading.position());
    return choice;
  }

  /** The choices worth trying, in an order that does not depend on how many are listed. */
  private <T> List<T> choices(Decision<T> decision, List<T> believed, boolean departs) {
    Decision.Evidence evidence = decision.evidence();
    T stated = evidence == Decision.Evidence.STEPS ? null : decision.stated(this);
    if (stated != null) {
      boolean fits = believed.contains(stated) || (!departs && decision.faults(stated) == 0);
      if (fits || evidence == Decision.Evidence.STATED) {
        return List.of(stated);
      }
      T meant = believed.isEmpty() ? decision.right() : believed.get(0);
      return options.isSettling() && decision.aspect(stated) == Aspect.TREE
          ? List.of(stated)
          : List.of(meant, stated);
    }
    List<T> choices = new ArrayList<>(believed);
    boolean leavesTrace = answer.showsWork() || answer.task().operation().kind().changesTree();
    if (!departs && !(decision instanceof ResultDecision) && leavesTrace) {
      addNew(choices, decision.valid());
    } else if (choices.isEmpty()) {
      choices.add(decision.right());
    }
    if (evidence == Decision.Evidence.STEPS
        && (answer.showsWork() || answer.tree() != null)
        && options.wantsFaults(choices.size())) {
      addNew(choices, departs ? decision.valid() : List.of());
      addNew(choices, decision.slips());
    }
    return choices;
  }

  private static <T> void addNew(List<T> choices, List<T> more) {
    List<T> before = List.copyOf(choices);
    more.stream().filter(choice -> !before.contains(choice)).forEach(choices::add);
  }

  @Override
  public void write(Step step) {
    work++;
    reading.expect(step);
  }

  @Override
  public void allow(Step step) {
    reading.allow(step);
  }

  /** Checks what comes after the steps. A result that was given has been judged as a decision. */
  private void ending(Effect effect) {
    List<Mistake> mistakes = Ending.mistakes(answer, effect);
    int faults =
        mistakes.stream()
            .mapToInt(mistake -> mistake.aspect() == Aspect.RESULT ? 1 : mistake.size())
            .sum();
    // A wrong decision that accounts for the tree says more than a list of differences does.
    options.pay(faults == 0 ? 0 : Explainer.FAULT * faults + 1, reading.position());
    ledger.ended(mistakes, faults);
  }

  @Override
  public @Nullable Result result() {
    return answer.result();
  }

  @Override
  public @Nullable WrittenTree tree() {
    return answer.tree();
  }

  @Override
  public @Nullable List<String> nextHeap() {
    return answer.step(reading.position()) instanceof Step.Heap heap ? heap.items() : null;
  }

  @Override
  public @Nullable Site nextNode() {
    Step step = answer.step(reading.position());
    return step instanceof Step.Visit visit
        ? answer.names().site(visit.node())
        : step instanceof Step.Prune prune ? answer.names().site(prune.node()) : null;
  }
}
