package org.kdtrace.grader.generate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Problem;

/** Fresh problems by topic. The topics are the problems of the bundled set {@code practice}. */
public final class Practice {
  private final ProblemSet set = BundledSets.get("practice");
  private final Map<List<String>, Optional<Blueprint>> blueprints = new ConcurrentHashMap<>();

  /** Something to practise. */
  public record Topic(String id, String title) {}

  private static final class Shared {
    static final Practice INSTANCE = new Practice();
  }

  private Practice() {}

  static Practice shared() {
    return Shared.INSTANCE;
  }

  public List<Topic> topics() {
    return set.entries().stream().map(entry -> new Topic(entry.id(), entry.title())).toList();
  }

  /**
   * A paper of one problem. The same arguments give the same problem.
   *
   * @param misconceptionId an idea for the problem to expose; ignored if the topic cannot
   */
  public Paper paper(String topicId, String seed, @Nullable String misconceptionId) {
    Entry entry =
        set.entry(topicId)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "there is no topic \""
                            + Spelling.shortened(topicId)
                            + "\". "
                            + Spelling.suggest(
                                topicId, topics().stream().map(Topic::id).toList())));
    Brief brief = new Brief(entry.problem(), Objects.requireNonNull(entry.recipe()));
    Blueprint blueprint =
        Optional.ofNullable(misconceptionId)
            .flatMap(Misconceptions::named)
            .filter(idea -> brief.has(kind -> idea.appliesTo(brief.frame(), kind)))
            .flatMap(
                idea ->
                    blueprints.computeIfAbsent(
                        List.of(topicId, idea.id()), unused -> aimed(brief, idea)))
            .or(
                () ->
                    blueprints.computeIfAbsent(
                        List.of(topicId), unused -> Optional.of(Calibration.of(brief, Set.of()))))
            .orElseThrow();
    Problem problem = blueprint.problem(Dice.of("practice", seed, topicId));
    return new Paper(
        set.id(),
        entry.title(),
        FeedbackLevel.FULL,
        List.of(new Question(problem, entry.points())));
  }

  private static Optional<Blueprint> aimed(Brief brief, Misconception idea) {
    try {
      return Optional.of(
          Calibration.of(new Brief(brief.frame(), brief.recipe().aimedAt(idea)), Set.of()));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
