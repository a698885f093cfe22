package org.kdtrace.grader.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;

/** How an assignment is marked. It is all that can change after the problems are handed out. */
public record Scheme(FeedbackLevel feedback, List<Item> items) {
  public Scheme {
    items = List.copyOf(items);
  }

  /**
   * One problem's place in the scheme.
   *
   * @param issued the rules that the set gave when the problems were made
   * @param revised the rules of a regrade, which override those in the problem's files
   */
  public record Item(String id, BigDecimal points, Rules issued, @Nullable Rules revised) {
    Rules current() {
      return revised == null ? issued : revised;
    }

    Problem apply(Problem stored) {
      return revised == null
          ? stored
          : stored.withConventions(revised.conventions()).withAsk(revised.ask());
    }

    private Item revisedBy(Entry entry) {
      Rules rules = Rules.of(entry.problem());
      if (!rules.structure().equals(issued.structure())) {
        throw new InvalidInputException(
            "problem "
                + id
                + ": the students were given the structure "
                + issued.structure()
                + ", and a regrade cannot change that. Put it back.");
      }
      return new Item(id, entry.points(), issued, rules.equals(current()) ? revised : rules);
    }
  }

  /** What decides how a problem is marked. */
  public record Rules(String structure, Conventions conventions, Ask ask) {
    static Rules of(Problem problem) {
      return new Rules(problem.structure(), problem.conventions(), problem.ask());
    }

    /** The rules as a problem without points, which is how they are stored. */
    Problem asProblem(String id) {
      Space plane = new Space(Space.defaultAxes(2), null);
      return new Problem(id, structure, conventions, plane, List.of(), List.of(), ask, "");
    }
  }

  static Scheme of(ProblemSet set) {
    return new Scheme(
        set.feedback(),
        set.entries().stream()
            .map(entry -> new Item(entry.id(), entry.points(), Rules.of(entry.problem()), null))
            .toList());
  }

  /** The same problems under a set's points, aspects, weights, conventions and feedback level. */
  public Scheme revisedBy(ProblemSet set) {
    List<String> listed = set.entries().stream().map(Entry::id).toList();
    if (!Set.copyOf(listed).equals(Set.copyOf(problemIds()))) {
      throw new InvalidInputException(
          "the students were given the problems "
              + String.join(", ", problemIds())
              + ", but the set has "
              + String.join(", ", listed)
              + ". Keep the same ids. To drop a problem, give it 0 points.");
    }
    return new Scheme(
        set.feedback(),
        items.stream().map(item -> item.revisedBy(set.entry(item.id()).orElseThrow())).toList());
  }

  /** What differs in a revision of this scheme, in words. */
  public List<String> changesIn(Scheme revision) {
    List<String> changes = new ArrayList<>();
    if (feedback != revision.feedback) {
      changes.add("feedback: from " + feedback + " to " + revision.feedback);
    }
    for (int i = 0; i < items.size(); i++) {
      Item before = items.get(i);
      Item after = revision.items.get(i);
      if (before.points().compareTo(after.points()) != 0) {
        changes.add(
            before.id()
                + ": from "
                + Decimals.plain(before.points())
                + " to "
                + Decimals.plain(after.points())
                + " points");
      }
      if (!before.current().conventions().equals(after.current().conventions())) {
        changes.add(before.id() + ": other conventions");
      }
      if (!before.current().ask().equals(after.current().ask())) {
        changes.add(before.id() + ": other aspects or weights");
      }
    }
    return changes;
  }

  public List<String> problemIds() {
    return items.stream().map(Item::id).toList();
  }

  public BigDecimal maximum() {
    return Lists.total(items, Item::points);
  }
}
