package org.kdtrace.grader.demo;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.TypedWriter;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.AssignmentWriter;
import org.kdtrace.grader.assignment.FileNames;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.NewFolder;
import org.kdtrace.grader.assignment.Revision;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.GradesLayout;
import org.kdtrace.grader.grading.Grading;
import org.kdtrace.grader.grading.Source;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.report.ReportPage;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.json.TraceJson;
import org.kdtrace.trace.Submission;

/**
 * Gives the bundled homework to a simulated class and grades it. It deletes nothing: run again, it
 * makes the parts that are missing and grades whatever the submissions then are.
 */
public record Demo(Path root, Templates templates, Workers workers) {
  private static final String SEED = "demo";
  private static final String NOTICE =
      """
      kdtrace demo wrote this folder. Its students and their answers are simulated.

      assignment/    what kdtrace generate writes: worksheets, problems and keys
      submissions/   what the simulated students handed in
      grades/        what kdtrace grade writes: grades.csv, feedback/ and report.html

      Edit a submission or grades/overrides.csv, and run the demo again to see what changes.
      """;

  public Path assignment() {
    return root.resolve("assignment");
  }

  public Path submissions() {
    return root.resolve("submissions");
  }

  public GradesLayout grades() {
    return new GradesLayout(root.resolve("grades"));
  }

  /** The feedback page of the first student who works in some manner. */
  public Path page(Role.Manner manner) {
    int index = Role.CAST.stream().map(Role::manner).toList().indexOf(manner);
    return grades().page(id(index));
  }

  public ClassSummary run() {
    claimFolder();
    Assignment assignment =
        Assignment.isAt(assignment()) ? Assignment.open(assignment()) : generate();
    if (!Files.exists(submissions())) {
      NewFolder.write(
          submissions(),
          folder ->
              IntStream.range(0, Role.CAST.size())
                  .forEach(index -> handIn(assignment, index, folder)));
    }
    return new Grading(templates, workers, summary -> ReportPage.render(templates, summary))
        .regrade(Revision.of(assignment), new Source(submissions(), null), grades().root())
        .summary();
  }

  /** Real work in folders of these names must never be graded as the demo's. */
  private void claimFolder() {
    Folders.requireFolderOrNothing(root);
    Path notice = root.resolve("SIMULATED.txt");
    if (Files.exists(notice)) {
      return;
    }
    for (Path part : List.of(assignment(), submissions(), grades().root())) {
      if (Files.exists(part)) {
        throw new InvalidInputException(
            part + ": this is not the demo's, so it is left alone. Give --out another folder.");
      }
    }
    Folders.write(notice, NOTICE);
  }

  private Assignment generate() {
    ProblemSet set = BundledSets.get("homework");
    return new AssignmentWriter(templates, workers)
        .forRoster(
            assignment(),
            new ProblemSet(
                set.id(),
                set.title() + " (simulated class)",
                set.feedback(),
                set.entries(),
                set.source()),
            SEED,
            IntStream.range(0, Role.CAST.size())
                .mapToObj(index -> Student.of(id(index), "Simulated: " + Role.CAST.get(index), ""))
                .toList());
  }

  private static String id(int index) {
    return String.format(Locale.ROOT, "sim%02d", index + 1);
  }

  private static void handIn(Assignment assignment, int index, Path folder) {
    Role role = Role.CAST.get(index);
    String id = id(index);
    Paper paper =
        assignment.paperFor(role.manner() == Role.Manner.COPYING ? id(0) : id).orElseThrow();
    Submission submission =
        new Submission(
            assignment.id(),
            id,
            role.answers(
                paper,
                new Random(FileNames.digest(id.getBytes(StandardCharsets.UTF_8)).hashCode())));
    switch (role.manner()) {
      case ABSENT -> {}
      case BROKEN ->
          Folders.write(
              folder.resolve(id + ".json"), "{\"format\": \"kdtrace/1\", \"assignment\": \"home");
      case TYPING ->
          Folders.write(
              folder.resolve(id + ".txt"),
              "# A simulated student's answers.\n"
                  + TypedWriter.text(submission, paper.problems()));
      default -> Folders.write(folder.resolve(id + ".json"), TraceJson.text(submission));
    }
  }
}
