package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.grading.Examiner.Examined;
import org.kdtrace.grader.grading.Examiner.Trail;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.roster.Roster;

/** The second look at a marked class, for work that answers somebody else's problems. */
final class CrossCheck {
  private final Examiner examiner;
  private final Assignment assignment;
  private final Roster roster;
  private final Lookalikes lookalikes;
  private final Map<String, List<Candidate>> bySignature = new HashMap<>();

  private CrossCheck(Examiner examiner, Roster roster, List<Examined> all, Workers workers) {
    this.examiner = examiner;
    this.assignment = examiner.assignment();
    this.roster = roster;
    Map<Seat, long[]> keys = new HashMap<>();
    List<long[]> doubtful = new ArrayList<>();
    for (Examined student : all) {
      Trail trail = student.trail();
      if (trail != null) {
        keys.put(trail.seat(), trail.keyPrints());
        doubtful.add(trail.doubtfulPrints());
        if (!assignment.hasRoster() && !trail.signature().isEmpty()) {
          bySignature
              .computeIfAbsent(trail.signature(), unused -> new ArrayList<>())
              .add(student.candidate());
        }
      }
    }
    lookalikes = new Lookalikes(doubtful.stream(), assignment.seats().size());
    if (doubtful.stream().anyMatch(prints -> prints.length > 0)) {
      List<long[]> prints =
          workers.map(
              "Keys",
              assignment.seats(),
              seat -> keys.containsKey(seat) ? keys.get(seat) : keyPrints(seat));
      for (int i = 0; i < prints.size(); i++) {
        lookalikes.index(assignment.seats().get(i), prints.get(i));
      }
    }
  }

  /** The same class, with those students flagged. */
  static List<Examined> of(Examiner examiner, Roster roster, List<Examined> all, Workers workers) {
    return workers
        .quietly()
        .map("Comparing", all, new CrossCheck(examiner, roster, all, workers.quietly())::check);
  }

  private long[] keyPrints(Seat seat) {
    return Lookalikes.keyPrints(Lists.map(assignment.paper(seat).questions(), Question::solution));
  }

  private Examined check(Examined student) {
    Trail trail = student.trail();
    if (trail == null || (assignment.hasRoster() && trail.doubtfulPrints().length == 0)) {
      return student;
    }
    List<String> found = new ArrayList<>();
    sharedSignature(student.candidate(), trail).ifPresent(found::add);
    List<Seat> nominees =
        lookalikes.nominees(trail.doubtfulPrints(), trail.seat()).stream()
            .filter(seat -> !trail.team().contains(seat.id()))
            .toList();
    if (found.isEmpty() && nominees.isEmpty()) {
      return student;
    }
    Script script = examiner.script(student.candidate()).orElseThrow();
    nominees.stream()
        .flatMap(seat -> compare(script, seat).stream())
        .max(Comparator.comparingDouble(Lookalikes.Match::evidence))
        .map(Concerns::lookalike)
        .ifPresent(found::add);
    return found.isEmpty() ? student : examiner.examine(student.candidate(), script, found);
  }

  private Optional<Lookalikes.Match> compare(Script script, Seat seat) {
    Paper other = assignment.paper(seat);
    try {
      return lookalikes.compare(script.marked(), script.handin(), seat, other);
    } catch (RuntimeException | StackOverflowError e) {
      // An answer that cannot even be marked against a paper does not fit it.
      return Optional.empty();
    }
  }

  /** With variants a student chooses the paper by typing an id, which has to be theirs alone. */
  private Optional<String> sharedSignature(Candidate candidate, Trail trail) {
    if (assignment.hasRoster() || trail.signature().isEmpty()) {
      return Optional.empty();
    }
    Predicate<String> isOther = id -> !id.equals(candidate.id()) && !trail.team().contains(id);
    return roster
        .find(trail.signature())
        .map(Stream::of)
        .orElseGet(
            () ->
                bySignature.getOrDefault(trail.signature(), List.of()).stream()
                    .map(Candidate::student))
        .filter(other -> isOther.test(other.id()))
        .findFirst()
        .map(
            other ->
                "The file was made with the id \""
                    + trail.signature()
                    + "\", so it answers the problems of "
                    + other.label()
                    + ".");
  }
}
