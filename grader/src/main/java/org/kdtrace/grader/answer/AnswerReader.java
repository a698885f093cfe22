package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import org.kdtrace.grader.answer.Handin.Trouble;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Trace;

/**
 * Reads a student's file: a submission, traces or typed text, however it was saved. Bad content
 * never throws; it becomes a {@link Trouble}, and spoils only the answer that it is in.
 */
public final class AnswerReader {
  private AnswerReader() {}

  /** Reads the answers to these problems. */
  public static Handin read(byte[] bytes, List<Problem> problems) {
    return read(bytes, problems, "");
  }

  /** The same, where a file's only answer may leave it to the file's name to give the problem. */
  public static Handin read(byte[] bytes, List<Problem> problems, String name) {
    return CleanSubmission.read(bytes, problems)
        .map(Handin::of)
        .orElseGet(() -> readWithCare(bytes, problems, name));
  }

  /** Mends what can be mended, and gives each fault its line. */
  static Handin readWithCare(byte[] bytes, List<Problem> problems, String name) {
    AnswerFile file = AnswerFile.of(bytes, problems);
    List<Draft> drafts = file.drafts();
    Problem named =
        drafts.size() == 1 && drafts.get(0).problem() == null
            ? new ProblemIds(problems).inName(name)
            : null;
    return read(file, drafts, named == null ? problems : List.of(named));
  }

  /** Reads the answer to one problem from a file that may answer others too. */
  public static Handin readOne(byte[] bytes, Problem problem) {
    AnswerFile file = AnswerFile.of(bytes, List.of(problem));
    ProblemIds ids = new ProblemIds(List.of(problem));
    List<Draft> drafts = new ArrayList<>(file.drafts());
    if (drafts.size() > 1) {
      drafts.removeIf(draft -> ids.find(draft.problem()) == null);
    }
    return read(file, drafts, List.of(problem));
  }

  /** Reads a file without its problems. Ids stay as they are written, and may be null. */
  public static Handin readAlone(byte[] bytes) {
    return read(bytes, List.of());
  }

  /** The assignment and student that a file names. Its answers are not parsed. */
  public static Heading peek(byte[] bytes) {
    return AnswerFile.of(bytes, List.of()).heading();
  }

  /** Puts one student's files together, in the order given. */
  public static Handin merge(List<Handin> files) {
    Collation all = new Collation();
    for (Handin file : files) {
      all.name(new Heading(file.submission().assignment(), file.submission().student()));
      file.troubles().forEach(trouble -> all.trouble(trouble.problem(), trouble.message()));
      file.submission().answers().forEach(answer -> all.add(answer, 0));
    }
    return all.handin();
  }

  private static Handin read(AnswerFile file, List<Draft> drafts, List<Problem> problems) {
    Collation all = new Collation();
    file.headings().forEach(all::name);
    file.faults().forEach(fault -> all.trouble(null, fault));
    ProblemIds ids = new ProblemIds(problems);
    Allowance allowance = new Allowance();
    for (Draft draft : drafts) {
      Problem problem = ids.find(draft.problem());
      boolean isStray = problem == null && !problems.isEmpty();
      String id = problem != null ? problem.id() : isStray ? null : draft.problem();
      List<String> faults = new ArrayList<>();
      List<OperationTrace> operations = List.of();
      // A broken answer may have lost its id, and then the break is what has to be mended.
      if (!isStray || draft.problem() == null) {
        Vocabulary words =
            new Vocabulary(problem == null ? problems : List.of(problem), file.isLegacy());
        operations = draft.body().read(words, allowance, faults);
      }
      if (isStray && faults.isEmpty()) {
        faults.add("line " + draft.line() + ": " + ids.refusal(draft.problem()));
      }
      allowance.settle(faults.isEmpty());
      if (faults.isEmpty()) {
        all.add(new Trace(id, operations), draft.line());
      }
      // What is left of another answer does not spoil the one that names the problem.
      boolean isDebris =
          draft.problem() == null
              && drafts.stream()
                  .anyMatch(other -> other.problem() != null && ids.find(other.problem()) != null);
      faults.forEach(fault -> all.trouble(isDebris ? null : id, fault));
    }
    return all.handin();
  }
}
