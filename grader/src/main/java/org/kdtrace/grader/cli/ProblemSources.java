package org.kdtrace.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.PastedJson;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Problem;

/** Finds a student's problems in whatever files or folders they were given. */
final class ProblemSources {
  private ProblemSources() {}

  /** The problem in one file. */
  static Problem file(Path file) {
    return Inputs.parse(file, text -> PastedJson.parse(text, ProblemJson::read));
  }

  /** The problems in these places. The answer may lie among them, and is passed over. */
  static List<Problem> read(List<Path> sources, Path answer, @Nullable String student) {
    Map<String, Problem> problems = new LinkedHashMap<>();
    for (Path source : sources) {
      List<Problem> found =
          !Files.isDirectory(source)
              ? List.of(file(source))
              : Assignment.isAt(source) ? issued(source, student) : inFolder(source, answer);
      for (Problem problem : found) {
        Problem twin = problems.put(problem.id(), problem);
        if (twin != null && !twin.equals(problem)) {
          throw new InvalidInputException(
              source
                  + ": two different problems have the id \""
                  + problem.id()
                  + "\". Give only your own.");
        }
      }
    }
    return List.copyOf(problems.values());
  }

  private static List<Problem> issued(Path folder, @Nullable String student) {
    Assignment assignment = Assignment.open(folder);
    if (student == null) {
      throw new InvalidInputException(
          folder
              + ": each student has their own problems here, and no student can be read from the answer. Add --student ID, or validate the file alone.");
    }
    return assignment
        .paperFor(student)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    folder
                        + ": there is no student \""
                        + student
                        + "\" here. Check the id, or add --student ID."))
        .problems();
  }

  private static List<Problem> inFolder(Path folder, Path answer) {
    Path own = folder.resolve("problems");
    List<Problem> problems =
        Folders.list(Files.isDirectory(own) ? own : folder).stream()
            .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.json"))
            .filter(
                file ->
                    !file.toAbsolutePath().normalize().equals(answer.toAbsolutePath().normalize()))
            .sorted()
            .map(ProblemSources::file)
            .toList();
    if (problems.isEmpty()) {
      throw new InvalidInputException(
          folder + ": there are no problems (.json files) here. Name the folder that holds them.");
    }
    return problems;
  }
}
