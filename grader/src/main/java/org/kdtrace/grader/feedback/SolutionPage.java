package org.kdtrace.grader.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;

/** A worked solution, with the reason for each step, as one self-contained page. */
public final class SolutionPage {
  private SolutionPage() {}

  /** The model of {@code feedback/solution.ftlh}. */
  public record View(String id, Sections.@Nullable Setting setting, List<Sections.Part> parts) {}

  public static String render(Templates templates, Solution solution) {
    List<Sections.Part> parts = new ArrayList<>();
    for (WorkedOperation worked : solution.operations()) {
      OperationReview review = OperationReview.of(parts.size() + 1, worked);
      parts.add(
          Sections.Part.of(
              review,
              solution.operations().size() > 1,
              () -> Figures.worked(worked),
              () -> Figures.after(worked),
              false));
    }
    Problem problem = solution.problem();
    return Rendering.of(
        templates,
        "feedback/solution.ftlh",
        new View(problem.id(), Sections.Setting.of(problem, true), parts));
  }
}
