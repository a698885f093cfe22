package org.kdtrace.grader.autograder.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Seat;
import org.kdtrace.grader.autograder.Bundle;
import org.kdtrace.grader.autograder.PaperJson;
import org.kdtrace.grader.autograder.Target;
import org.kdtrace.grader.io.Outputs;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.template.Templates;

/** Writes an assignment's package for one platform. */
public final class Packager {
  private final Assignment assignment;
  private final Target target;
  private final FeedbackLevel feedback;
  private final Templates templates;
  private final List<Seat> seats;

  /**
   * Prepares a package.
   *
   * @param feedback the level to give in place of the set's, if any
   */
  public Packager(
      Assignment assignment, Target target, @Nullable FeedbackLevel feedback, Templates templates) {
    this.assignment = assignment;
    this.target = target;
    this.feedback = feedback == null ? assignment.feedback() : feedback;
    this.templates = templates;
    seats =
        assignment.seats().stream()
            .limit(target == Target.PRAIRIELEARN ? QuestionFolder.MOST_VARIANTS : Long.MAX_VALUE)
            .toList();
  }

  /** Writes a zip for Gradescope and otherwise a folder, and says what to do with it. */
  public List<String> write(Path out) {
    Path place =
        target == Target.GRADESCOPE && Files.isDirectory(out) ? out.resolve("autograder.zip") : out;
    if (place
        .toAbsolutePath()
        .normalize()
        .startsWith(assignment.layout().students().toAbsolutePath().normalize())) {
      throw new InvalidInputException(
          out
              + ": this folder is handed out to students, and the package holds every paper. Give --out another place.");
    }
    if (target == Target.GRADESCOPE || place.toString().endsWith(".zip")) {
      Archive zip = new Archive();
      files().forEach(zip::add);
      Outputs.replace(place, zip.finish());
    } else {
      writeFolder(place);
    }
    return steps(place);
  }

  private void writeFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + ": this is a file. Give --out a folder.");
    }
    Map<String, byte[]> files = files();
    boolean isOurs =
        files.keySet().stream()
            .anyMatch(name -> name.endsWith(Bundle.NAME) && Files.exists(folder.resolve(name)));
    for (String name : files.keySet()) {
      if (!isOurs && Files.exists(folder.resolve(name))) {
        throw new InvalidInputException(
            folder.resolve(name)
                + ": this is not from an earlier package, so it is not replaced. Give --out another folder.");
      }
    }
    // The assignment goes first, so that a folder left half written is known as ours.
    files.forEach(
        (name, content) -> {
          Path file = folder.resolve(name);
          // PrairieLearn knows a question by the uuid in it, and the instructor may have added
          // tags.
          if (!name.equals("info.json") || !Files.exists(file)) {
            Outputs.replace(file, content);
          }
          if (Archive.isScript(content)) {
            file.toFile().setExecutable(true, false);
          }
        });
  }

  private Map<String, byte[]> files() {
    String home = target == Target.PRAIRIELEARN ? "tests/" : "";
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(home + Bundle.NAME, bundle());
    files.put(home + "kdtrace.jar", SlimJar.build());
    files.put(home + "kdtrace.sh", script("kdtrace.sh"));
    switch (target) {
      case GRADESCOPE ->
          Stream.of("setup.sh", "run_autograder").forEach(name -> files.put(name, script(name)));
      case VPL -> {
        files.put("vpl_evaluate.sh", script("vpl_evaluate.sh"));
        Stream.of("vpl_run.sh", "vpl_debug.sh")
            .forEach(name -> files.put(name, script("vpl_run.sh")));
      }
      case PRAIRIELEARN -> {
        List<Paper> papers = seats.stream().map(this::paper).toList();
        files.put(home + "run.sh", script("run.sh"));
        files.put("server.py", script("server.py"));
        files.put(
            "serverFilesQuestion/pool.zip",
            QuestionFolder.pool(templates, assignment.stamp(), papers));
        files.put(
            "question.html",
            QuestionFolder.page(templates, papers.get(0)).getBytes(StandardCharsets.UTF_8));
        files.put("info.json", QuestionFolder.info(assignment).getBytes(StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  private byte[] bundle() {
    // PrairieLearn does not say who the student is, and only Moodle's numbers need a name as proof.
    List<Student> students =
        target == Target.PRAIRIELEARN
            ? List.of()
            : assignment.students().stream()
                .map(
                    student ->
                        new Student(
                            student.id(),
                            target == Target.VPL ? student.name() : "",
                            student.email(),
                            student.aliases(),
                            ""))
                .toList();
    Archive bundle =
        new Archive()
            .add(
                Bundle.INDEX,
                Bundle.index(assignment.id(), assignment.stamp(), seats.size(), students));
    for (int index = 0; index < seats.size(); index++) {
      bundle.add(Bundle.paperName(index), PaperJson.text(paper(seats.get(index))));
    }
    return bundle.finish();
  }

  private Paper paper(Seat seat) {
    Paper paper = assignment.paper(seat);
    return new Paper(paper.assignment(), paper.title(), feedback, paper.questions());
  }

  private static byte[] script(String name) {
    try (InputStream in =
        Objects.requireNonNull(Packager.class.getResourceAsStream("/autograder/" + name))) {
      // A checkout on Windows may have changed the line endings.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r\n", "\n")
          .getBytes(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> steps(Path out) {
    String points = assignment.maximum().stripTrailingZeros().toPlainString();
    return switch (target) {
      case GRADESCOPE ->
          List.of(
              "Wrote " + out + ".",
              "In Gradescope, create a Programming Assignment with "
                  + points
                  + " autograder points, and upload the zip under Configure Autograder.");
      case PRAIRIELEARN ->
          List.of(
              "Wrote "
                  + out
                  + ", a question with "
                  + seats.size()
                  + (seats.size() == 1 ? " variant." : " variants."),
              "Put the folder under questions/ in your course, sync, and add the question to an assessment.");
      case VPL ->
          List.of(
              "Wrote " + out + ".",
              "In the VPL activity, upload its files under Execution files. Turn on Evaluate and Automatic grade under Execution options.",
              "The jail server needs Java 17 or later. Under Resource limits, allow 512 MiB of memory and 1 minute.");
    };
  }

  /** What is likely to go wrong once students hand in. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (feedback == FeedbackLevel.FULL) {
      warnings.add(
          "full feedback shows the right answers after each submission. If students may hand in again, add --feedback hints.");
    }
    if (target != Target.PRAIRIELEARN && !assignment.hasRoster()) {
      warnings.add(
          "there is no roster, so students must open the worksheet with their e-mail address"
              + (target == Target.GRADESCOPE
                  ? " or their student id in Gradescope."
                  : " in Moodle."));
    } else if (target != Target.PRAIRIELEARN
        && assignment.students().stream().anyMatch(student -> student.email().isEmpty())) {
      warnings.add(
          "some students have no e-mail address on the roster. They are found only if their id is their "
              + (target == Target.GRADESCOPE ? "student id in Gradescope" : "Moodle user id")
              + " or the part of their address before the @.");
    }
    return warnings;
  }
}
