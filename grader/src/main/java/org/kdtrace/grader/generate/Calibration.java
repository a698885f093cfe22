package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Exposure;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.run.Words;
import org.kdtrace.solve.ProblemCheck;

/**
 * Finds one problem that meets what an entry demands and as many wishes as it can. What that one
 * achieves, and its length, is then held for every student. Neither seed nor roster plays a part.
 */
final class Calibration {
  private static final long WORK_TO_REFUSE = 1_500_000;
  private static final long WORK_FOR_WISHES = 300_000;
  private static final int PATIENCE = 800;

  private static final int NAMED = 9;

  /** An idea about one operation alone has fewer other problems to show in. */
  private static final int PECULIAR = 8;

  private static final int COMMON = 6;
  private static final int COVERED = 2;
  private static final int DISTINCT = 3;
  private static final int TWICE = 2;

  private final Brief brief;
  private final Dice dice;
  private final List<Rule> plain = new ArrayList<>();
  private final List<Target> named;

  private Calibration(Brief brief) {
    this.brief = brief;
    this.dice = Dice.of("calibration", brief.frame().id());
    this.named =
        brief.recipe().exposes().stream()
            .map(idea -> new Target(idea, Target.Clarity.SHOWN))
            .toList();
    plain.addAll(new Cases(brief).rules());
    if (brief.recipe().steps() > 0) {
      plain.add(Length.TRACE.around(brief.recipe().steps()).as(Rule.Force.MUST, NAMED));
    }
    plain.addAll(new Legibility(brief).rules());
    plain.addAll(new Substance(brief).rules());
    plain.addAll(new Handwork(brief).rules());
  }

  /**
   * Calibrates an entry.
   *
   * @param covered the ideas that other problems of the set expose, which give way to the rest
   */
  static Blueprint of(Brief brief, Set<Misconception> covered) {
    Calibration calibration = new Calibration(brief);
    return calibration.blueprint(calibration.best(calibration.valid(), covered));
  }

  private List<Rule> withNamed() {
    List<Rule> rules = new ArrayList<>(plain);
    named.forEach(target -> rules.add(target.rule(Rule.Force.MUST, NAMED)));
    return rules;
  }

  /** A draft that meets every demand. */
  private Trial valid() {
    Sampler sampler = new Sampler(brief, dice);
    Twins.checkChoices(brief);
    ProblemCheck.solve(brief.problem(sampler.draft()));
    List<Rule> musts =
        withNamed().stream().filter(rule -> rule.force() == Rule.Force.MUST).toList();
    Search search = new Search(brief, musts, dice);
    long mostWork = WORK_TO_REFUSE * Math.max(16, brief.recipe().pointCount()) / 16;
    Search.Scored closest = null;
    for (int refuted = 0; closest == null || (search.work() < mostWork && refuted < 200); ) {
      Search.Scored found = search.anneal(sampler.draft(), 3 * PATIENCE, mostWork);
      if (found.isValid() && Target.areConfirmed(named, found.trial())) {
        return found.trial();
      }
      refuted += found.isValid() ? 1 : 0;
      closest = closest == null || found.beats(closest) ? found : closest;
    }
    throw refusal(musts, closest.trial());
  }

  private InvalidInputException refusal(List<Rule> musts, Trial closest) {
    Exposure exposure = Exposure.of(closest.solution());
    List<String> unmet =
        Stream.concat(
                musts.stream().filter(rule -> !rule.holds(closest)),
                named.stream()
                    .filter(target -> !target.isConfirmed(exposure))
                    .map(target -> target.rule(Rule.Force.MUST, NAMED)))
            .map(Rule::demand)
            .distinct()
            .toList();
    List<String> others =
        musts.stream()
            .filter(rule -> rule.weight() >= Cases.WEIGHT)
            .map(Rule::demand)
            .filter(demand -> !unmet.contains(demand))
            .toList();
    return new InvalidInputException(
        "no problem of "
            + Words.count(brief.recipe().size(), "point")
            + " was found that "
            + Words.list(unmet)
            + (others.isEmpty() ? "" : ", while it also " + Words.list(others))
            + ". Change \"size\" or the operations, widen the bounds, or ask for less.");
  }

  private Trial best(Trial valid, Set<Misconception> covered) {
    List<Rule> rules = withNamed();
    // The wishes that are cheap to test are met first, which gives the dear search a good start.
    Search.Scored start =
        new Search(brief, rules, dice).anneal(valid.draft(), PATIENCE, WORK_FOR_WISHES / 3);
    brief
        .commonIdeas()
        .forEach(
            idea ->
                rules.add(
                    new Target(idea, Target.Clarity.SHOWN)
                        .rule(
                            Rule.Force.WISH,
                            covered.contains(idea)
                                ? COVERED
                                : idea.operations().size() == 1 ? PECULIAR : COMMON)));
    ideas()
        .forEach(
            idea ->
                rules.add(
                    new Target(idea, Target.Clarity.FIRST)
                        .rule(Rule.Force.WISH, covered.contains(idea) ? 1 : DISTINCT)));
    ideas().stream()
        .filter(idea -> !covered.contains(idea))
        .forEach(
            idea -> rules.add(new Target(idea, Target.Clarity.ALONE).rule(Rule.Force.WISH, 1)));
    ideas()
        .forEach(
            idea ->
                rules.add(Target.twice(idea, Rule.Force.WISH, covered.contains(idea) ? 1 : TWICE)));
    Search search = new Search(brief, rules, dice);
    Search.Scored best = search.anneal(start.trial().draft(), PATIENCE, WORK_FOR_WISHES);
    return Target.areConfirmed(named, best.trial()) ? best.trial() : valid;
  }

  private List<Misconception> ideas() {
    return Stream.concat(brief.recipe().exposes().stream(), brief.commonIdeas().stream()).toList();
  }

  private Blueprint blueprint(Trial model) {
    List<Rule> rules = new ArrayList<>();
    plain.stream()
        .filter(rule -> rule.holds(model))
        .forEach(rule -> rules.add(rule.as(Rule.Force.MUST, rule.weight())));
    for (Length length : Length.values()) {
      if (length != Length.TRACE || brief.recipe().steps() == 0) {
        rules.add(length.around(length.of(model)));
      }
    }
    Exposure exposure = Exposure.of(model.solution());
    List<Target> targets = new ArrayList<>();
    for (Misconception idea : ideas()) {
      Stream.of(Target.Clarity.ALONE, Target.Clarity.FIRST, Target.Clarity.SHOWN)
          .map(clarity -> new Target(idea, clarity))
          .filter(target -> target.isEstimated(model) && target.isConfirmed(exposure))
          .findFirst()
          .ifPresent(targets::add);
    }
    targets.forEach(target -> rules.add(target.rule(Rule.Force.MUST, COMMON)));
    targets.stream()
        .map(target -> Target.twice(target.idea(), Rule.Force.MUST, DISTINCT))
        .filter(rule -> rule.holds(model))
        .forEach(rules::add);
    Stream<Rule> unexposed =
        ideas().stream()
            .filter(idea -> targets.stream().noneMatch(target -> target.idea().equals(idea)))
            .map(idea -> new Target(idea, Target.Clarity.SHOWN).rule(Rule.Force.WISH, COMMON));
    List<String> dropped =
        Stream.concat(plain.stream().filter(rule -> !rule.holds(model)), unexposed)
            .map(Rule::demand)
            .toList();
    return new Blueprint(brief, rules, targets, dropped, model.draft());
  }
}
