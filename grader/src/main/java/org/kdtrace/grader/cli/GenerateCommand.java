package org.kdtrace.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.AssignmentWriter;
import org.kdtrace.grader.assignment.Layout;
import org.kdtrace.grader.assignment.Seeds;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.roster.Export;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.run.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write an assignment: own problems for each student.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  kdtrace generate homework --roster class.csv --out hw3",
      "  kdtrace generate homework --roster class.csv --out hw3 --add",
      "  kdtrace generate my-set.yaml --variants 30 --out quiz"
    })
@SuppressWarnings("NullAway.Init")
final class GenerateCommand implements Runnable {
  private static final int MOST_VARIANTS = 10_000;

  @Parameters(paramLabel = "SET", description = "A set's YAML file, or the name of a bundled set.")
  String set;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "A CSV with id, name and email, or an LMS's gradebook export.")
  @Nullable Path roster;

  @Option(
      names = "--variants",
      paramLabel = "N",
      description = "In place of a roster: a pool of N papers, to one of which any id maps.")
  @Nullable Integer variants;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write.")
  Path out;

  @Option(
      names = "--seed",
      paramLabel = "TEXT",
      description = "The same seed and id give the same problems. Default: a secret one is drawn.")
  @Nullable String seed;

  @Option(
      names = "--add",
      description =
          "Add the roster's new students to the assignment in DIR. Nobody else's problems change.")
  boolean add;

  @Mixin EncodingOption encoding;
  @Mixin WorkOptions work;
  @Mixin TemplateOption templates;
  @Mixin Common common;

  @Override
  public void run() {
    if ((roster == null) == (variants == null)) {
      throw new InvalidInputException("give either --roster FILE or --variants N.");
    }
    AssignmentWriter writer =
        new AssignmentWriter(templates.load(), work.workers(), common.err()::println);
    if (add) {
      add(writer);
    } else if (roster != null) {
      ProblemSet problems = SetReader.named(set);
      describe(writer.forRoster(out, problems, Seeds.orSecret(seed), students(roster)));
    } else if (variants != null && variants >= 1 && variants <= MOST_VARIANTS) {
      describe(writer.forVariants(out, SetReader.named(set), Seeds.orSecret(seed), variants));
    } else {
      throw new InvalidInputException(
          "--variants takes a number from 1 to " + MOST_VARIANTS + ", not " + variants + ".");
    }
  }

  private List<Student> students(Path file) {
    Roster read = Export.read(file, encoding.charset()).roster();
    read.warnings().forEach(common.err()::println);
    return read.students();
  }

  private void add(AssignmentWriter writer) {
    if (roster == null) {
      throw new InvalidInputException("--add takes the new students from --roster FILE.");
    }
    Assignment assignment = Assignment.open(out);
    Layout layout = assignment.layout();
    if (seed != null && !seed.equals(Seeds.read(layout.seed()))) {
      throw new InvalidInputException(
          out
              + ": this assignment has another seed. Leave out --seed: --add uses the one in "
              + layout.seed()
              + ".");
    }
    if (!Inputs.parse(layout.set(), SetReader.named(set).source()::equals)) {
      common
          .err()
          .println(
              set
                  + " differs from "
                  + layout.set()
                  + ", from which the new students' problems are drawn.");
    }
    List<Student> added = writer.add(assignment, students(roster));
    if (added.isEmpty()) {
      common.out().println("Everybody on the roster has problems in " + out + " already.");
      return;
    }
    common.out().println("Added " + Words.count(added.size(), "student") + " to " + out + ":");
    added.forEach(
        student ->
            common.out().println(("  " + student.id() + " " + student.name()).stripTrailing()));
    common
        .out()
        .println("Hand out " + layout.classWorksheet() + " again, or their own worksheets.");
  }

  private void describe(Assignment assignment) {
    Layout layout = assignment.layout();
    PrintWriter text = common.out();
    text.println(
        "Wrote "
            + Words.count(assignment.scheme().items().size(), "problem")
            + " each for "
            + Words.count(assignment.seats().size(), assignment.hasRoster() ? "student" : "variant")
            + " to "
            + out
            + ".");
    text.println("  Hand out:    " + layout.classWorksheet() + " (one file for the whole class)");
    if (assignment.hasRoster()) {
      text.println("  or each own: " + layout.students().resolve("ID").resolve("worksheet.html"));
    }
    text.println("  Staff only:  " + layout.keys() + " (the answers and the seed)");
  }
}
