package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.solve.Instructions;
import org.kdtrace.solve.Task;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.OperationTrace;

/**
 * What a student is told about one operation. Every string is plain text.
 *
 * @param number from 1
 * @param score such as "85.7%", or empty if nothing in the operation is marked
 * @param notes what to know before reading the steps
 * @param findings the mistakes in order; if the rows hold the student's steps, each is also in its
 *     row
 * @param showsYours whether the rows hold the student's steps
 * @param showsRight whether the rows hold the right steps and their reasons
 * @param remarks facts about the right answer, such as a scapegoat tree's n and m
 * @param scoring how the score was reached, a line for each sum
 */
public record OperationReview(
    int number,
    String task,
    String score,
    List<String> notes,
    List<Finding> findings,
    List<Row> rows,
    boolean showsYours,
    boolean showsRight,
    List<String> remarks,
    List<String> scoring) {

  static OperationReview of(int number, WorkedOperation worked) {
    return new OperationReview(
        number,
        task(worked.task()),
        "",
        cutNote(worked.lines().size()),
        List.of(),
        StepTable.of(worked),
        false,
        true,
        Remarks.of(worked),
        List.of());
  }

  static OperationReview of(
      int number,
      OperationMarks marks,
      List<Diagnosis> diagnoses,
      Detail detail,
      boolean isBlankQuestion) {
    boolean full = detail == Detail.FULL;
    OperationTrace written = marks.answer().trace();
    boolean isWritten = !marks.isUnanswered() && !written.isBlank();
    boolean showsYours = isWritten && detail != Detail.BARE_HINTS;
    List<Finding> findings = isWritten ? Finding.of(marks, diagnoses, detail) : List.of();
    List<Row> rows =
        showsYours
            ? StepTable.of(marks, findings, full)
            : full ? StepTable.of(marks.reference()) : List.of();
    List<String> notes = isBlankQuestion ? new ArrayList<>() : notes(marks, rows, detail);
    notes.addAll(
        cutNote(Math.max(written.steps().size(), full ? marks.reference().lines().size() : 0)));
    return new OperationReview(
        number,
        task(marks.task()),
        marks.weight() > 0 ? Phrases.percent(marks.score().value()) : "",
        List.copyOf(notes),
        findings,
        List.copyOf(rows),
        showsYours,
        full,
        full || detail == Detail.BRIEF ? Remarks.of(marks.reference()) : List.of(),
        full ? Scoring.of(marks) : List.of());
  }

  private static String task(Task task) {
    return Instructions.task(task.problem(), task.operation());
  }

  private static List<String> notes(OperationMarks marks, List<Row> rows, Detail detail) {
    List<String> notes = new ArrayList<>();
    if (marks.weight() == 0) {
      notes.add("Nothing in this operation is marked.");
    } else if (marks.isUnanswered()) {
      notes.add("This operation is not answered.");
    }
    if (detail == Detail.BARE_HINTS) {
      notes.add(
          "The tree and the steps are not shown, because they depend on an operation that is not yet right.");
    } else if (marks.onOwnTree()) {
      notes.add(
          "This operation is judged on the tree that your earlier work left, so that you do not pay twice for one slip.");
    }
    if (marks.mistakes().isEmpty() && Lists.any(rows, OperationReview::departs)) {
      notes.add(
          "The rules leave a choice here. Yours differs from the one shown, and is as right.");
    }
    if (marks.explanation().cutShort()) {
      notes.add("This answer could not be followed in full. Ask for a person to look at it.");
    }
    if (marks.mistakes().size() > Finding.MOST) {
      notes.add(
          "Only the first "
              + Finding.MOST
              + " of "
              + marks.mistakes().size()
              + " mistakes are explained.");
    }
    return notes;
  }

  private static boolean departs(Row row) {
    Row.Entry yours = row.yours();
    Row.Entry right = row.right();
    return row.mark() == Row.Mark.RIGHT
        && yours != null
        && right != null
        && yours.number() > 0
        && !yours.text().equals(right.text());
  }

  private static List<String> cutNote(int steps) {
    return steps > StepTable.MOST_STEPS
        ? List.of("Only the first " + StepTable.MOST_STEPS + " of " + steps + " steps are shown.")
        : List.of();
  }
}
