package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;

/**
 * A list of problems with points each.
 *
 * @param source the set's YAML, with any files that it names appended, so that it reads anywhere
 */
public record ProblemSet(
    String id, String title, FeedbackLevel feedback, List<Entry> entries, String source) {
  public ProblemSet {
    entries = List.copyOf(entries);
  }

  public Optional<Entry> entry(String entryId) {
    return entries.stream().filter(entry -> entry.id().equals(entryId)).findFirst();
  }

  public BigDecimal maximum() {
    return entries.stream().map(Entry::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The same concrete problems under this set's points, aspects, weights and conventions. */
  public Paper reapply(Paper stored) {
    List<String> given = stored.questions().stream().map(Question::id).toList();
    List<String> listed = entries.stream().map(Entry::id).toList();
    if (!Set.copyOf(given).equals(Set.copyOf(listed))) {
      throw new InvalidInputException(
          "the students were given the problems "
              + String.join(", ", given)
              + ", but the set has "
              + String.join(", ", listed)
              + ". Keep the same ids; to drop a problem, give it 0 points.");
    }
    return new Paper(
        stored.assignment(),
        title,
        feedback,
        stored.problems().stream()
            .map(problem -> entry(problem.id()).orElseThrow().reapply(problem))
            .toList());
  }
}
