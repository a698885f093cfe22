package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.kdtrace.InvalidInputException;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * One student's work, read and marked. A file or an answer that makes the program fail costs only
 * itself.
 *
 * @param files what could be read of each part of the work
 * @param handin the files together
 * @param hasFailed whether the program failed on some of it
 */
record Script(
    Seat seat,
    Work work,
    List<Handin> files,
    Handin handin,
    MarkedPaper marked,
    boolean hasFailed) {

  /** Running out of memory is blamed on a file only if it is far larger than any real answer. */
  private static final int HUGE = 1 << 20;

  static Script of(
      Assignment assignment,
      String student,
      Work work,
      BiFunction<Paper, Handin, MarkedPaper> marker) {
    Script best = null;
    for (Seat seat : seats(assignment, student, work)) {
      Script script = of(seat, assignment.solvedPaper(seat), work, marker);
      if (best == null || script.marked().earned().compareTo(best.marked().earned()) > 0) {
        best = script;
      }
    }
    return Objects.requireNonNull(best);
  }

  private static Script of(
      Seat seat, Paper paper, Work work, BiFunction<Paper, Handin, MarkedPaper> marker) {
    List<Handin> files = Lists.map(work.parts(), part -> read(part, paper));
    Handin handin =
        files.size() == 1
            ? files.get(0)
            : AnswerReader.merge(work.isNewestFirst() ? newest(files) : files);
    try {
      return new Script(seat, work, files, handin, marker.apply(paper, handin), false);
    } catch (RuntimeException | StackOverflowError e) {
      Handin rest = withoutFailing(paper, handin, marker, e);
      return new Script(seat, work, files, rest, marker.apply(paper, rest), true);
    }
  }

  /** The papers that the work may answer. It is marked against the one that it fits best. */
  private static List<Seat> seats(Assignment assignment, String student, Work work) {
    // With variants the worksheet chose the paper by the id that was typed, not by the LMS's.
    Optional<String> typed =
        assignment.hasRoster()
            ? Optional.empty()
            : work.parts().stream().flatMap(part -> named(part.bytes()).stream()).findFirst();
    Set<Seat> seats = new LinkedHashSet<>();
    typed.flatMap(assignment::seatOf).ifPresent(seats::add);
    assignment.seatOf(student).ifPresent(seats::add);
    work.team().forEach(id -> assignment.seatOf(id).ifPresent(seats::add));
    if (!assignment.hasRoster()) {
      // A variant's key lies in a folder named after it, and that name maps to any paper at all.
      seats.addAll(Lists.filter(assignment.seats(), seat -> seat.id().equals(student)));
    }
    return List.copyOf(seats);
  }

  /** Leaves out of each file the problems that a newer one answers. */
  private static List<Handin> newest(List<Handin> files) {
    Set<String> answered = new HashSet<>();
    List<Handin> rest = new ArrayList<>();
    for (Handin file : files) {
      Submission all = file.submission();
      List<Handin.Trouble> troubles =
          file.troubles().stream()
              .filter(trouble -> !answered.contains(trouble.problem()))
              .toList();
      List<Trace> answers =
          all.answers().stream().filter(answer -> answered.add(answer.problem())).toList();
      rest.add(new Handin(new Submission(all.assignment(), all.student(), answers), troubles));
    }
    return rest;
  }

  /** The student whom a file names. */
  static Optional<String> named(byte[] bytes) {
    try {
      return Optional.ofNullable(AnswerReader.peek(bytes).student()).filter(id -> !id.isBlank());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      rethrowUnlessCausedBy(bytes, e);
      return Optional.empty();
    }
  }

  private static Handin read(Work.Part part, Paper paper) {
    if (!part.fault().isEmpty()) {
      return troubled(part, part.fault());
    }
    try {
      return AnswerReader.read(part.bytes(), paper.problems(), part.name())
          .within(part.shortName());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      rethrowUnlessCausedBy(part.bytes(), e);
      return troubled(part, failure("reading this file", e));
    }
  }

  private static void rethrowUnlessCausedBy(byte[] bytes, Throwable failure) {
    if (failure instanceof OutOfMemoryError error && bytes.length < HUGE) {
      throw error;
    }
  }

  private static Handin troubled(Work.Part part, String message) {
    return new Handin(Handin.NOTHING.submission(), List.of(new Handin.Trouble(null, message)))
        .within(part.shortName());
  }

  static String failure(String doing, Throwable cause) {
    return cause instanceof InvalidInputException
        ? String.valueOf(cause.getMessage())
        : "kdtrace failed while "
            + doing
            + " ("
            + cause.getClass().getSimpleName()
            + "). The staff will have to look at it.";
  }

  /** Drops the answers that fail on their own, or all of them if they fail only together. */
  private static Handin withoutFailing(
      Paper paper, Handin handin, BiFunction<Paper, Handin, MarkedPaper> marker, Throwable cause) {
    Submission all = handin.submission();
    List<Trace> sound =
        all.answers().stream().filter(answer -> marks(paper, List.of(answer), marker)).toList();
    List<Trace> kept = marks(paper, sound, marker) ? sound : List.of();
    List<Handin.Trouble> troubles = new ArrayList<>(handin.troubles());
    all.answers().stream()
        .filter(answer -> !kept.contains(answer))
        .map(answer -> new Handin.Trouble(answer.problem(), failure("marking this answer", cause)))
        .forEach(troubles::add);
    return new Handin(new Submission(all.assignment(), all.student(), kept), troubles);
  }

  private static boolean marks(
      Paper paper, List<Trace> answers, BiFunction<Paper, Handin, MarkedPaper> marker) {
    try {
      return marker.apply(paper, Handin.of(new Submission(null, null, answers))) != null;
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }
}
