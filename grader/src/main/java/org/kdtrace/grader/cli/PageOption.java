package org.kdtrace.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Outputs;
import org.kdtrace.grader.template.Templates;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that can write one page beside their result. */
final class PageOption {
  @Option(names = "--html", paramLabel = "FILE", description = "Also write it as a web page.")
  @Nullable Path file;

  @Mixin TemplateOption templates;

  /** Writes the page if it is asked for, but never over one of the command's inputs. */
  void write(Function<Templates, String> page, Path... inputs) throws IOException {
    if (file == null) {
      return;
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.isSameFile(file, input)) {
        throw new InvalidInputException(
            file + ": the page would replace this input. Give --html another name.");
      }
    }
    Outputs.replace(file, page.apply(templates.load()));
  }
}
