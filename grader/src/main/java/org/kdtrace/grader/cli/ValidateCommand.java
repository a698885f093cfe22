package org.kdtrace.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.answer.Completeness;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.answer.Handin.Trouble;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Say whether an answer file is readable and complete, without marking it.",
    customSynopsis = "kdtrace validate [PROBLEMS] FILE [--problems PROBLEMS...] [--student ID]",
    footer =
        "%nExamples:%n  kdtrace validate answers.txt%n  kdtrace validate answers.txt --problems problems/")
final class ValidateCommand implements Callable<Integer> {
  @Mixin Common common;

  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "The answer file, after its problems if they are given here.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--problems",
      arity = "1..*",
      paramLabel = "PROBLEMS",
      description =
          "Problem files, a folder of them, a student's folder, or an assignment's folder.")
  List<Path> sources = new ArrayList<>();

  @Option(
      names = "--student",
      paramLabel = "ID",
      description = "Whose problems to take from an assignment, if the file does not say.")
  @Nullable String student;

  @Override
  public Integer call() {
    // --problems takes every name after it, and then the last is the answer.
    List<Path> all = new ArrayList<>(sources);
    all.addAll(paths);
    if (all.isEmpty()) {
      throw new InvalidInputException("name the answer file, as in: kdtrace validate answers.txt");
    }
    boolean endsInFolder = all.size() > 1 && Files.isDirectory(all.get(all.size() - 1));
    Path file = all.remove(endsInFolder ? sources.size() % all.size() : all.size() - 1);
    byte[] bytes = Inputs.bytes(file, InputLimit.ANSWER_BYTES);
    List<Problem> problems =
        ProblemSources.read(
            all, file, student != null ? student : AnswerReader.peek(bytes).student());
    Handin handin =
        problems.size() == 1
            ? AnswerReader.readOne(bytes, problems.get(0))
            : AnswerReader.read(bytes, problems, String.valueOf(file.getFileName()));
    handin
        .within(file.toString())
        .troubles()
        .forEach(trouble -> common.err().println("kdtrace: " + trouble.message()));
    report(handin, problems);
    return handin.troubles().isEmpty() ? 0 : Main.UNUSABLE_INPUT;
  }

  private void report(Handin handin, List<Problem> problems) {
    Submission submission = handin.submission();
    Optional.ofNullable(submission.assignment()).ifPresent(id -> say("Assignment: " + id));
    Optional.ofNullable(submission.student()).ifPresent(id -> say("Student: " + id));
    boolean isComplete = !submission.answers().isEmpty();
    for (Problem problem : problems) {
      boolean isTroubled =
          handin.troubles().stream().map(Trouble::problem).anyMatch(problem.id()::equals);
      List<String> gaps =
          isTroubled
              ? List.of("it cannot be read as it is")
              : handin
                  .answer(problem.id())
                  .map(answer -> Completeness.gaps(problem, answer))
                  .orElse(List.of("no answer"));
      say(
          "Problem "
              + problem.id()
              + ": "
              + (gaps.isEmpty() ? "answered" : String.join("; ", gaps))
              + ".");
      isComplete &= gaps.isEmpty();
    }
    for (Trace answer : problems.isEmpty() ? submission.answers() : List.<Trace>of()) {
      boolean isBlank = answer.operations().stream().allMatch(OperationTrace::isBlank);
      say(
          (answer.problem() == null
                  ? "An answer that names no problem"
                  : "Problem " + answer.problem())
              + (isBlank ? ": it has nothing written." : ": answered."));
      isComplete &= !isBlank;
    }
    if (!handin.troubles().isEmpty()) {
      say(
          (handin.isUnreadable() ? "The file" : "Part of the file")
              + " cannot be read. Mend it before you hand it in.");
    } else if (!isComplete) {
      say("The file is readable but incomplete. It has not been marked.");
    } else if (problems.isEmpty()) {
      say(
          "The file is readable. It has not been marked. Add --problems to check its names and that nothing is missing.");
    } else {
      say("The file is readable and complete. It has not been marked.");
    }
  }

  private void say(String line) {
    common.out().println(line.replaceAll("\\p{Cc}", " "));
  }
}
