package org.kdtrace.grader.feedback;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Samples;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Writes a simulated student's page for every kind of problem into a folder, to be looked at. */
public final class Gallery {
  private Gallery() {}

  public static void main(String[] args) throws IOException {
    Path out = Files.createDirectories(Path.of(args[0]));
    Templates templates = Templates.bundled();
    List<Problem> problems = new ArrayList<>(Samples.everyKind(1));
    problems.addAll(Samples.awkward());
    for (Problem problem : problems) {
      Files.writeString(
          out.resolve(problem.id() + ".solution.html"),
          SolutionPage.render(templates, Solution.of(problem)));
      MarkedPaper marked =
          Samples.marked(List.of(problem), List.of(Samples.slip(problem, 1)), FeedbackLevel.FULL);
      Files.writeString(
          out.resolve(problem.id() + ".html"),
          FeedbackPage.render(templates, marked, "A simulated student"));
    }
    Paper homework =
        Generator.of(BundledSets.get("homework")).paper("homework", "gallery", "sample");
    List<Trace> answers = new ArrayList<>();
    for (Problem problem : homework.problems()) {
      answers.add(Misconceptions.named("line-not-cell").orElseThrow().simulate(problem).answer());
    }
    MarkedPaper marked = MarkedPaper.of(homework, Handin.of(new Submission(null, null, answers)));
    for (Figure figure :
        Figures.marked(marked.questions().get(4).assessment().marks(), 0, FeedbackLevel.FULL)
            .figures()) {
      Files.write(out.resolve(figure.caption() + ".png"), figure.png().orElseThrow());
    }
    Files.writeString(
        out.resolve("homework.html"),
        FeedbackPage.render(templates, marked, "A simulated student"));
    for (FeedbackLevel level : FeedbackLevel.values()) {
      Files.writeString(
          out.resolve(level + ".html"),
          FeedbackPage.render(templates, mixedPaper(level), "A simulated student"));
    }
  }

  /** A misconception, a slip, a right answer, an unreadable one and a missing one. */
  static MarkedPaper mixedPaper(FeedbackLevel level) {
    List<String> ids =
        List.of("point-nearest", "point-delete", "sg-incremental", "pr-range", "bucket-build");
    List<Problem> all = Samples.everyKind(1);
    List<Problem> problems =
        ids.stream().flatMap(id -> all.stream().filter(each -> each.id().equals(id))).toList();
    List<Trace> answers =
        List.of(
            Misconceptions.named("never-prunes").orElseThrow().simulate(problems.get(0)).answer(),
            Samples.slip(problems.get(1), 2),
            Solution.of(problems.get(2)).answer());
    Handin.Trouble trouble =
        new Handin.Trouble("pr-range", "line 31: “vist” is not a step. Did you mean “visit”?");
    return MarkedPaper.of(
        Samples.paper(problems, level),
        new Handin(new Submission(null, null, answers), List.of(trouble)));
  }
}
