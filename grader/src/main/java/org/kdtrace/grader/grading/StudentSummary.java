package org.kdtrace.grader.grading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.marked.MarkedPaper;

/**
 * What is kept of one student once the paper is marked.
 *
 * @param marks one for each problem, with overrides applied; none if nothing was marked
 * @param concerns why a person should look, in sentences for the staff
 * @param page the address of the feedback page, relative to the report
 */
public record StudentSummary(
    String id,
    String name,
    Status status,
    BigDecimal score,
    List<Mark> marks,
    List<Sighting> sightings,
    List<String> concerns,
    List<ScoreOverride> overrides,
    @Nullable String page) {

  /** The points for one problem. */
  public record Mark(BigDecimal earned, boolean isAnswered) {}

  public static StudentSummary missing(String id, String name) {
    return new StudentSummary(
        id,
        name,
        Status.MISSING,
        BigDecimal.ZERO,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  /** A marked paper. It is flagged if there is any concern. */
  public static StudentSummary of(
      String id, String name, MarkedPaper paper, List<String> concerns, @Nullable String page) {
    return new StudentSummary(
        id,
        name,
        concerns.isEmpty() ? Status.GRADED : Status.FLAGGED,
        paper.earned(),
        List.copyOf(
            Lists.map(
                paper.questions(), question -> new Mark(question.earned(), question.isAnswered()))),
        Sighting.in(paper),
        List.copyOf(concerns),
        List.of(),
        page);
  }

  /** The points for the problem at an index. */
  public BigDecimal earned(int question) {
    return marks.isEmpty() ? BigDecimal.ZERO : marks.get(question).earned();
  }

  public boolean needsPerson() {
    return status == Status.FLAGGED || status == Status.UNREADABLE;
  }

  /** Answers to another's problems say nothing of what the student believes. */
  StudentSummary withoutSightings() {
    return new StudentSummary(id, name, status, score, marks, List.of(), concerns, overrides, page);
  }

  StudentSummary with(Status other) {
    return new StudentSummary(id, name, other, score, marks, sightings, concerns, overrides, page);
  }
}
