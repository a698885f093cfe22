package org.kdtrace.grader.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.kdtrace.geometry.Cell;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Instructions;
import org.kdtrace.solve.Structures;
import org.kdtrace.tree.Site;

/**
 * A problem as text, for a browser without JavaScript.
 *
 * @param facts the root cell, and a scapegoat tree's n and m
 * @param tree the starting tree, an indented line for each node
 */
public record PrintedProblem(
    String id,
    String structure,
    String worth,
    String text,
    List<String> facts,
    List<String> points,
    String tree,
    List<Part> operations) {

  /** One operation. */
  public record Part(String task, String asked, List<String> rules) {}

  /** The problems of a paper, in the worksheet's words. */
  public static List<PrintedProblem> all(Paper paper) {
    return Start.all(paper).stream().map(PrintedProblem::of).toList();
  }

  public static PrintedProblem of(Question question) {
    return of(Start.of(question));
  }

  static PrintedProblem of(Start start) {
    Problem problem = start.problem();
    List<String> facts = new ArrayList<>();
    facts.add("The axes are " + Words.list(problem.space().axes()) + ".");
    Cell bounds = problem.space().bounds();
    if (bounds != null) {
      facts.add(
          "The root cell runs from " + bounds.lowCorner() + " to " + bounds.highCorner() + ".");
    }
    if (start.rebuilds()) {
      facts.add("At the start n = " + start.tree().size() + " and m = " + start.tree().m() + ".");
    }
    List<Part> parts = new ArrayList<>();
    for (Operation operation : problem.operations()) {
      parts.add(
          new Part(
              Instructions.task(problem, operation),
              start.askedInWords(parts.size()),
              Instructions.rules(problem, operation.kind())));
    }
    return new PrintedProblem(
        problem.id(),
        Structures.of(problem).title(),
        start.worth(),
        problem.text(),
        facts,
        problem.allPoints().stream().map(PrintedProblem::withData).toList(),
        outline(start),
        parts);
  }

  private static String withData(Point point) {
    StringBuilder text = new StringBuilder(point.toString());
    point
        .data()
        .forEach((field, value) -> text.append(", ").append(field).append(' ').append(value));
    return text.toString();
  }

  private static String outline(Start start) {
    Space space = start.problem().space();
    Site top = start.tree().top(space.rootCell());
    if (top == null) {
      return "empty";
    }
    StringJoiner lines = new StringJoiner("\n");
    for (Site site : top.preorder()) {
      String labels = String.join(", ", Point.labels(site.node().points()));
      lines.add(
          "  ".repeat(site.depth())
              + site.path()
              + "  "
              + (site.node().isLeaf()
                  ? "leaf with " + labels
                  : (labels.isEmpty() ? "" : labels + " ")
                      + "splits on "
                      + site.divider().describe(space.axes())));
    }
    return lines.toString();
  }
}
