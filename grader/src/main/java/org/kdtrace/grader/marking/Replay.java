package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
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
  private final Forks forks;
  private final Ledger ledger;
  private final Reading reading;

  /** The faults paid in advance for nodes read as miscopied, which the tree's check will find. */
  private int prepaid;

  /**
   * A choice and how it stands.
   *
   * @param choice null for "some slip": which one is a fork of its own, seldom reached
   * @param departs whether the belief departs from the textbook here
   */
  private record Judged<T>(@Nullable T choice, int faults, boolean departs) {}

  private Replay(Answer answer, Belief belief, Forks forks) {
    this.answer = answer;
    this.belief = belief;
    this.forks = forks;
    this.ledger = new Ledger(answer);
    this.reading = new Reading(answer, forks, ledger);
  }

  /** The explanation that the forks lead to, or null if they do not get to the end. */
  static @Nullable Explanation attempt(Answer answer, Belief belief, Forks forks) {
    Replay replay = new Replay(answer, belief, forks);
    try {
      Effect effect = answer.task().run(replay);
      replay.reading.finish();
      replay.ending(effect);
      return replay.ledger.explanation(effect);
    } catch (Forks.Abandoned | InvalidInputException e) {
      // A wrong choice can lead past a limit, as when it puts a point where no halving reaches it.
      return null;
    }
  }

  @Override
  public <T> T decide(Decision<T> decision) {
    Option<Judged<T>> option = forks.take(0, () -> options(decision));
    Judged<T> judged = option.value();
    T choice =
        judged.choice() != null ? judged.choice() : forks.<T>take(0, () -> slips(decision)).value();
    prepaid += option.cost() / Option.FAULT - judged.faults();
    ledger.decided(decision, choice, judged.faults(), judged.departs(), reading);
    if (decision instanceof NodeChoice node
        && tree() != null
        && tree().at(node.place().path()) != null) {
      forks.advance(0);
    }
    return choice;
  }

  private <T> List<Option<Judged<T>>> options(Decision<T> decision) {
    List<T> believed = belief.choices(decision);
    Decision.Evidence evidence = decision.evidence();
    T stated = evidence == Decision.Evidence.STEPS ? null : decision.stated(this);
    boolean departs = Lists.any(believed, choice -> decision.faults(choice) > 0);
    if (stated != null) {
      return options(decision, stated, believed, departs);
    }
    // Open choices matter only where they can show, in this operation or in the next.
    boolean leavesTrace = answer.showsWork() || answer.task().operation().kind().changesTree();
    List<T> free = believed;
    if (!departs && leavesTrace && !(decision instanceof ResultDecision)) {
      free = believed.isEmpty() ? decision.valid() : union(believed, decision.valid());
    } else if (believed.isEmpty()) {
      free = List.of(decision.right());
    }
    List<Option<Judged<T>>> options = new ArrayList<>(free.size() + 1);
    for (int i = 0; i < free.size(); i++) {
      options.add(Option.free(new Judged<>(free.get(i), 0, departs)));
    }
    if (evidence == Decision.Evidence.STEPS
        && forks.affordsFault()
        && (answer.showsWork() || answer.tree() != null)) {
      options.add(Option.faulty(new Judged<>(null, 1, departs), 1));
    }
    return options;
  }

  private <T> List<Option<Judged<T>>> options(
      Decision<T> decision, T stated, List<T> believed, boolean departs) {
    int faults = believed.contains(stated) ? 0 : Math.max(departs ? 1 : 0, decision.faults(stated));
    Option<Judged<T>> asStated = Option.faulty(new Judged<>(stated, faults, departs), faults);
    if (faults == 0 || decision.evidence() == Decision.Evidence.STATED || forks.isSettling()) {
      return List.of(asStated);
    }
    Judged<T> meant =
        new Judged<>(believed.isEmpty() ? decision.right() : believed.get(0), 0, departs);
    // A miscopied heap is paid for at the very next step, but a miscopied node only at the end.
    return decision.aspect(stated) == Aspect.TREE
        ? List.of(asStated, Option.faulty(meant, 1).reluctant())
        : List.of(Option.free(meant), asStated);
  }

  private <T> List<Option<T>> slips(Decision<T> decision) {
    List<T> believed = belief.choices(decision);
    List<T> slips = union(believed.isEmpty() ? List.of() : decision.valid(), decision.slips());
    return Lists.map(Lists.filter(slips, slip -> !believed.contains(slip)), Option::free);
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    if (first.size() == 1 && first.equals(second)) {
      return first;
    }
    Set<T> union = new LinkedHashSet<>(first);
    union.addAll(second);
    return new ArrayList<>(union);
  }

  @Override
  public void write(Step step) {
    reading.expect(step);
  }

  @Override
  public void allow(Step step) {
    reading.allow(step);
  }

  @Override
  public void allowAll(Supplier<List<Step>> steps) {
    if (reading.next(Aspect.VISITS) instanceof Step.Visit) {
      reading.allowAll(steps.get());
    }
  }

  /** Checks what comes after the steps. A result that was given has been judged as a decision. */
  private void ending(Effect effect) {
    Option<List<Mistake>> ending =
        forks.take(
            0,
            () -> {
              List<Mistake> mistakes = Ending.mistakes(answer, effect);
              Option<List<Mistake>> owed =
                  Option.faulty(mistakes, Math.max(0, faults(mistakes) - prepaid));
              // A wrong decision that accounts for the tree says more than a list of differences
              // does.
              return List.of(owed.cost() == 0 ? owed : owed.reluctant());
            });
    ledger.ended(ending.value(), faults(ending.value()));
  }

  private static int faults(List<Mistake> ending) {
    int faults = 0;
    for (Mistake mistake : ending) {
      faults += mistake.aspect() == Aspect.RESULT ? 1 : mistake.size();
    }
    return faults;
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
  public @Nullable Step nextStep() {
    return reading.next(answer.leavesOut(Aspect.HEAP) ? Aspect.BEST : Aspect.HEAP);
  }

  @Override
  public @Nullable Site nextNode() {
    Step step = reading.next(Aspect.VISITS);
    return step instanceof Step.Take ? null : answer.names().siteOf(step);
  }
}
