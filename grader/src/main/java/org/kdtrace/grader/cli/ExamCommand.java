package org.kdtrace.grader.cli;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.assignment.NewFolder;
import org.kdtrace.grader.assignment.Seeds;
import org.kdtrace.grader.exam.ExamPage;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.run.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a printable exam and its key, in several versions.",
    sortOptions = false,
    footer = {"%nExample:", "  kdtrace exam exam --versions 3 --out midterm"})
@SuppressWarnings("NullAway.Init")
final class ExamCommand implements Runnable {
  private static final int MOST_VERSIONS = 1000;

  @Parameters(paramLabel = "SET", description = "A set's YAML file, or the name of a bundled set.")
  String set;

  @Option(names = "--versions", paramLabel = "N", description = "How many versions. Default: 1.")
  int versions = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write.")
  Path out;

  @Option(
      names = "--seed",
      paramLabel = "TEXT",
      description = "The same seed gives the same versions. Default: a secret one is drawn.")
  @Nullable String seed;

  @Mixin WorkOptions work;
  @Mixin TemplateOption templateOption;
  @Mixin Common common;

  @Override
  public void run() {
    if (versions < 1 || versions > MOST_VERSIONS) {
      throw new InvalidInputException(
          "--versions takes a number from 1 to " + MOST_VERSIONS + ", not " + versions + ".");
    }
    ProblemSet problems = SetReader.named(set);
    if (versions > 1 && problems.entries().stream().allMatch(entry -> entry.recipe() == null)) {
      common.err().println(set + " has only fixed problems, so its versions are all alike.");
    }
    NewFolder.write(out, root -> write(problems, root));
    String last = versions == 1 ? "" : " to exam-" + ExamPage.version(versions - 1) + ".html";
    common
        .out()
        .println(
            "Wrote "
                + Words.count(versions, "version")
                + " to "
                + out
                + ". Print them from a browser.");
    common.out().println("  Hand out:    " + out.resolve("exam-A.html") + last);
    common
        .out()
        .println(
            "  Staff only:  " + out.resolve("keys") + " (a key for each version, and the seed)");
  }

  private void write(ProblemSet problems, Path root) {
    String secret = Seeds.orSecret(seed);
    Templates templates = templateOption.load();
    Generator generator = Inputs.within(set, () -> Generator.of(problems));
    Path keys = root.resolve("keys");
    Folders.write(keys.resolve("seed.txt"), Seeds.line(secret));
    work.workers()
        .map(
            "Generating",
            IntStream.range(0, versions).mapToObj(ExamPage::version).toList(),
            version -> {
              Paper paper = generator.paper(problems.id(), secret, "version-" + version);
              Folders.write(
                  root.resolve("exam-" + version + ".html"),
                  ExamPage.exam(templates, paper, version));
              Folders.write(
                  keys.resolve("key-" + version + ".html"),
                  ExamPage.key(templates, paper, version));
              return version;
            });
  }
}
