package org.kdtrace.grader.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.grader.worksheet.PrintedProblem;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Problem;
import org.kdtrace.run.Effect;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;

/** Renders one version of an exam, or its key, as a page to print. Each problem starts a sheet. */
public final class ExamPage {
  private static final int LETTERS = 26;

  private ExamPage() {}

  /** The model of the templates under {@code exam/}. */
  public record View(String title, String version, String maximum, List<Sheet> sheets) {}

  /**
   * One problem.
   *
   * @param answers one for each operation; none in the exam itself
   */
  public record Sheet(
      PrintedProblem problem,
      String points,
      List<String> rules,
      Figures figures,
      List<Model> answers) {}

  /**
   * The model answer to one operation.
   *
   * @param ending the result or the outcome in words; may be empty
   */
  public record Model(List<Line> lines, String ending, Figures figures) {}

  /** A step, and the reason for it, which may be empty. */
  public record Line(String step, String why) {}

  /** The name of a version counted from 0: A to Z, then AA. */
  public static String version(int index) {
    return (index < LETTERS ? "" : version(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
  }

  /** What the student gets. Its model holds no answers, so no template can show one. */
  public static String exam(Templates templates, Paper paper, String version) {
    return templates.render("exam/exam.ftlh", view(paper, version, problem -> List.of()));
  }

  public static String key(Templates templates, Paper paper, String version) {
    return templates.render(
        "exam/key.ftlh",
        view(
            paper,
            version,
            problem -> Solution.of(problem).operations().stream().map(ExamPage::model).toList()));
  }

  private static View view(Paper paper, String version, Function<Problem, List<Model>> answers) {
    List<Sheet> sheets = new ArrayList<>();
    for (Question question : paper.questions()) {
      PrintedProblem printed = PrintedProblem.of(question);
      sheets.add(
          new Sheet(
              printed,
              Decimals.plain(question.points()),
              printed.operations().stream()
                  .flatMap(part -> part.rules().stream())
                  .distinct()
                  .toList(),
              Figures.blank(question.problem()),
              answers.apply(question.problem())));
    }
    return new View(paper.title(), version, Decimals.plain(paper.maximum()), sheets);
  }

  private static Model model(WorkedOperation worked) {
    Set<Aspect> asked = worked.task().asked();
    List<Line> lines =
        worked.lines().stream()
            .filter(line -> asked.contains(line.step().aspect()))
            .map(line -> new Line(line.step().toString(), line.why()))
            .toList();
    Effect effect = worked.effect();
    String ending =
        effect.outcome() != null
            ? "Outcome: " + effect.outcome()
            : effect.result() != null ? "Result: " + effect.result() : "";
    Figures after = Figures.after(worked);
    return new Model(lines, ending, after.equals(Figures.NONE) ? Figures.worked(worked) : after);
  }
}
