package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.SketchJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Trace;
import org.kdtrace.trace.WrittenTree;

/** Short ways to write problems and answers whose marks can be reasoned out by hand. */
public final class Cases {
  /**
   *
   *
   * <pre>
   *              A(50,50) x
   *       B(20,60) y        C(80,40) y
   *   D(10,20)  E(30,80)  F(70,10)  G(60,70)
   *                                     H(90,90)
   * </pre>
   */
  public static final String TREE =
      "A 50 50, B 20 60, C 80 40, D 10 20, E 30 80, F 70 10, G 60 70, H 90 90";

  private Cases() {}

  /** Points as "A 1 2, B 3 4"; the rest as the problem's other JSON keys. */
  public static Problem problem(String points, String rest) {
    return ProblemJson.read("{points: " + points(points) + ", " + rest + "}");
  }

  public static String points(String points) {
    return Arrays.stream(points.split(", ", -1))
        .filter(point -> !point.isEmpty())
        .map(point -> point.split(" ", 2))
        .map(parts -> "{label: '" + parts[0] + "', at: [" + parts[1].replace(' ', ',') + "]}")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /**
   * Each operation as "visit A, replace A B, heap A B, result A, tree A(B(-,-),-)" or "tree
   * {JSON}".
   */
  public static Trace answer(String... operations) {
    return new Trace(null, Arrays.stream(operations).map(Cases::operation).toList());
  }

  private static OperationTrace operation(String text) {
    List<Step> steps = new ArrayList<>();
    Result result = null;
    WrittenTree tree = null;
    for (String part : text.isEmpty() ? new String[0] : text.split(", ", -1)) {
      List<String> words = List.of(part.split(" ", -1));
      List<String> names = words.subList(1, words.size());
      switch (words.get(0)) {
        case "visit" -> names.forEach(name -> steps.add(new Step.Visit(name)));
        case "prune" -> steps.add(new Step.Prune(names.get(0)));
        case "take" -> steps.add(new Step.Take(names.get(0)));
        case "best" -> steps.add(new Step.Best(names.get(0)));
        case "report" -> steps.add(new Step.Report(names.get(0)));
        case "rebuild" -> steps.add(new Step.Rebuild(names.get(0)));
        case "replace" -> steps.add(new Step.Replace(names.get(0), names.get(1)));
        case "attach" -> steps.add(new Step.Attach(names.get(0), names.get(1)));
        case "heap" -> steps.add(new Step.Heap(names));
        case "result" -> result = new Result.Labels(names);
        case "tree" -> tree = new WrittenTree(SketchJson.read(Json.parse(treeJson(names.get(0)))));
        default -> throw new IllegalArgumentException(part);
      }
    }
    return new OperationTrace(null, steps, result, tree, null);
  }

  private static String treeJson(String tree) {
    return tree.startsWith("{")
        ? tree
        : tree.replaceAll("([A-Z])(?![(])", "$1(-,-)")
            .replace(",", ",right:")
            .replaceAll("([A-Z])\\(", "{point:'$1',left:")
            .replace(")", "}")
            .replace("-", "null");
  }

  static Marks mark(Problem problem, OperationTrace only) {
    return Marker.mark(problem, new Trace(null, List.of(only)));
  }

  public static List<String> messages(Marks marks) {
    return marks.mistakes().stream().map(Mistake::message).toList();
  }
}
