package org.kdtrace.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.answer.Handin.Trouble;
import org.kdtrace.grader.feedback.FeedbackPage;
import org.kdtrace.grader.feedback.FeedbackText;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Mark one answer, and explain its mistakes.",
    footer = "%nExample:%n  kdtrace check nn-1.json answer.txt --html feedback.html")
final class CheckCommand implements Callable<Integer> {
  @Mixin Common common;
  @Mixin PageOption page;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem's JSON file.")
  Path problemFile;

  @Parameters(
      index = "1",
      paramLabel = "ANSWER",
      description = "Typed text, a JSON trace, or a whole submission.")
  Path answerFile;

  @Option(names = "--json", description = "Print the marks as JSON.")
  boolean asJson;

  @Option(
      names = "--feedback",
      paramLabel = "LEVEL",
      description = "How much to reveal: full (the default), hints or score.")
  FeedbackLevel level = FeedbackLevel.FULL;

  @Override
  public Integer call() throws IOException {
    page.prepare(FeedbackPage.TEMPLATES);
    Problem problem = ProblemSources.file(problemFile);
    Handin handin =
        AnswerReader.readOne(Inputs.bytes(answerFile, InputLimit.ANSWER_BYTES), problem)
            .within(answerFile.toString());
    handin.troubles().forEach(trouble -> common.err().println("kdtrace: " + trouble.message()));
    if (handin.isUnreadable()
        || handin.troubles().stream().map(Trouble::problem).anyMatch(Objects::nonNull)) {
      return Main.UNUSABLE_INPUT;
    }
    if (handin.answer(problem.id()).isEmpty()) {
      common
          .err()
          .println(
              "kdtrace: "
                  + answerFile
                  + ": no answer names problem \""
                  + problem.id()
                  + "\", so it is marked as unanswered. If you answered it, check the id.");
    }
    Paper paper = new Paper(problem.id(), problem.id(), level, Paper.of(problem).questions());
    MarkedPaper marked = MarkedPaper.of(paper, Handin.of(handin.submission()));
    String heading = Objects.requireNonNullElse(handin.submission().student(), "Your answer");
    page.write(
        templates -> FeedbackPage.render(templates, marked, heading), problemFile, answerFile);
    common
        .out()
        .print(
            asJson
                ? MarksJson.text(marked.questions().get(0).assessment(), level)
                : FeedbackText.render(marked));
    return 0;
  }
}
