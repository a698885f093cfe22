package org.kdtrace.grader.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.kdtrace.grader.answer.TypedWriter;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.Trace;

/**
 * Runs the usual commands on a small problem, so that the launcher can list the classes that they
 * load and put them in its class-data archive.
 */
final class Rehearsal {
  private static final String PROBLEM =
      """
      {"id": "p", "structure": "%s", "bounds": {"low": [0, 0], "high": [100, 100]}, "conventions": {"preset": "mount"},
       "points": [{"label": "A", "at": [50, 50]}, {"label": "B", "at": [20, 60]}, {"label": "C", "at": [80, 40]},
         {"label": "D", "at": [10, 20.5]}, {"label": "E", "at": [30, 80]}, {"label": "F", "at": [70, 10]}],
       "operations": [{"op": "nearest", "query": [45, 75]}, {"op": "kNearest", "query": [45, 75], "k": 2},
         {"op": "incremental", "query": [5, 5], "count": 2}, {"op": "range", "low": [40, 0], "high": [100, 100]},
         {"op": "radius", "center": [20, 20], "radius": 15}, {"op": "findMin", "axis": 1}, {"op": "find", "at": [70, 10]},
         {"op": "insert", "label": "G", "at": [60, 70]}, {"op": "delete", "label": "A"}],
       "ask": ["visits", "prunes", "best", "heap", "replacements", "result", "tree"]}
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Main.configure();
    Path folder = Files.createTempDirectory("kdtrace-rehearsal");
    try {
      for (String structure : List.of("sg", "point")) {
        rehearse(folder, PROBLEM.formatted(structure));
      }
      rehearseClass(folder);
    } finally {
      Folders.delete(folder);
    }
  }

  private static void rehearse(Path folder, String text) throws IOException {
    Problem problem = ProblemJson.read(text);
    String file = Files.writeString(folder.resolve("problem.json"), text).toString();
    String page = folder.resolve("page.html").toString();
    Trace guess = SimulatedStudent.guessing(problem, new Random(1));
    Trace slip = SimulatedStudent.slipping(problem, new Random(1)).orElse(guess);
    String json =
        Files.writeString(folder.resolve("answer.json"), TraceJson.text(guess)).toString();
    String typed =
        Files.writeString(folder.resolve("answer.txt"), TypedWriter.text(slip, problem)).toString();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, "trace", file, "--html", page);
    Main.run(nowhere, nowhere, "check", file, json, "--json", "--html", page);
    Main.run(nowhere, nowhere, "check", file, typed, "--html", page);
    Main.run(nowhere, nowhere, "validate", typed);
  }

  /** Gives the last problem to a class of two, who hand in its two answers. */
  private static void rehearseClass(Path folder) throws IOException {
    Path set =
        Files.writeString(folder.resolve("set.yaml"), "problems: [{id: p, file: problem.json}]");
    Path roster = Files.writeString(folder.resolve("roster.csv"), "id\nguess\nslip\n");
    Path answers = Files.createDirectory(folder.resolve("answers"));
    Files.copy(folder.resolve("answer.json"), answers.resolve("guess.json"));
    Files.copy(folder.resolve("answer.txt"), answers.resolve("slip.txt"));
    String assignment = folder.resolve("assignment").toString();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(
        nowhere,
        nowhere,
        "generate",
        set.toString(),
        "--roster",
        roster.toString(),
        "--out",
        assignment);
    Main.run(
        nowhere,
        nowhere,
        "grade",
        assignment,
        answers.toString(),
        "--out",
        folder.resolve("grades").toString());
  }
}
