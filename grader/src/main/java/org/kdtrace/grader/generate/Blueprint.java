package org.kdtrace.grader.generate;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.problem.Problem;

/**
 * A calibrated entry. Finding a problem that meets every rule is dear, and varying one is cheap. So
 * a few skeletons are found, each when first needed, and a student's problem is a walk from one.
 * The walk takes only steps that keep every rule, so it cannot fail. Safe for many threads.
 */
final class Blueprint {
  private static final int SKELETONS = 10;
  private static final long WORK_FOR_SKELETON = 80_000;
  private static final int POLISHING_STEPS = 100;
  private static final int STEPS_FROM_MODEL = 200;
  private static final int STEPS_PER_POINT = 2;
  private static final int MOST_STEPS = 20;
  private static final int WALKS = 6;

  private final Brief brief;
  private final List<Rule> promised;
  private final List<Rule> polished;
  private final List<Target> targets;
  private final List<Target> confirmed;
  private final List<String> dropped;
  private final Draft model;
  private final AtomicReferenceArray<Draft> skeletons = new AtomicReferenceArray<>(SKELETONS);
  private final Object[] locks = Stream.generate(Object::new).limit(SKELETONS).toArray();

  Blueprint(
      Brief brief, List<Rule> promised, List<Target> targets, List<String> dropped, Draft model) {
    this.dropped = List.copyOf(dropped);
    this.brief = brief;
    this.promised = List.copyOf(promised);
    this.polished =
        Stream.concat(
                promised.stream(),
                targets.stream()
                    .map(target -> Target.twice(target.idea(), Rule.Force.POLISH, 1))
                    .filter(
                        rule ->
                            promised.stream()
                                .noneMatch(kept -> kept.demand().equals(rule.demand()))))
            .toList();
    this.targets = List.copyOf(targets);
    // Where every step is asked for, different decisions are different answers, so the estimate of
    // clarity needs no second opinion.
    this.confirmed =
        brief.frame().ask().aspects().isEmpty()
            ? targets.stream()
                .map(target -> new Target(target.idea(), Target.Clarity.SHOWN))
                .toList()
            : this.targets;
    this.model = model;
  }

  Brief brief() {
    return brief;
  }

  /** The misconceptions that every problem exposes. */
  List<Misconception> exposed() {
    return targets.stream().map(Target::idea).toList();
  }

  /** What every problem is, each as the end of "a problem that ...". */
  List<String> promises() {
    return promised.stream().map(Rule::demand).toList();
  }

  List<String> dropped() {
    return dropped;
  }

  Problem problem(Dice dice) {
    return brief.labelled(varied(skeleton(dice.below(SKELETONS)), dice), dice);
  }

  private Draft skeleton(int index) {
    synchronized (locks[index]) {
      if (skeletons.get(index) == null) {
        skeletons.set(
            index, search(Dice.of("skeleton", brief.frame().id(), Integer.toString(index))));
      }
      return skeletons.get(index);
    }
  }

  private Draft search(Dice dice) {
    Search.Scored fresh =
        new Search(brief, promised, dice)
            .anneal(new Sampler(brief, dice).draft(), Integer.MAX_VALUE, WORK_FOR_SKELETON);
    boolean isFound = fresh.isValid() && Target.areConfirmed(targets, fresh.trial());
    Draft start = isFound ? fresh.trial().draft() : model;
    Search search = new Search(brief, polished, dice);
    Search.Scored current = search.score(start);
    for (int step = isFound ? POLISHING_STEPS : STEPS_FROM_MODEL;
        step > 0 && !(isFound && current.cost() == 0);
        step--) {
      current = search.wander(current, current.cost());
    }
    return Target.areConfirmed(targets, current.trial()) ? current.trial().draft() : start;
  }

  private Draft varied(Draft skeleton, Dice dice) {
    Search search = new Search(brief, polished, dice);
    Search.Scored start = search.score(skeleton);
    int steps = Math.min(MOST_STEPS, STEPS_PER_POINT * brief.recipe().pointCount());
    for (int walk = 0; walk < WALKS; walk++) {
      Search.Scored current = disguised(search, start, dice);
      // A walk that marking does not bear out is tried again, shorter.
      for (int step = steps >> (walk / 2); step > 0; step--) {
        current = search.wander(current, start.cost());
      }
      current =
          search.attempt(
              current, new Disguises(brief, dice).reordered(current.trial()), start.cost());
      if (Target.areConfirmed(confirmed, current.trial())) {
        return current.trial().draft();
      }
    }
    return skeleton;
  }

  private Search.Scored disguised(Search search, Search.Scored start, Dice dice) {
    Disguises disguises = new Disguises(brief, dice);
    Search.Scored current = start;
    for (int axis = 0; axis < brief.dimensions() && !brief.isPooled(); axis++) {
      if (dice.oneIn(2)) {
        current =
            search.attempt(
                current, disguises.mirrored(current.trial().draft(), axis), start.cost());
      }
      for (int tries = 0; tries < 2; tries++) {
        current =
            search.attempt(
                current, disguises.respaced(current.trial().draft(), axis), start.cost());
      }
    }
    return current;
  }
}
