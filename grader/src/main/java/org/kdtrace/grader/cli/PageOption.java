package org.kdtrace.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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

  private @Nullable CompletableFuture<Templates> loading;

  /** Loads the templates on another thread, which takes about as long as the command's own work. */
  void prepare(List<String> names) {
    if (file != null) {
      loading =
          CompletableFuture.supplyAsync(
              () -> templates.load().preload(names), task -> new Thread(task).start());
    }
  }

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
    Outputs.replace(file, page.apply(loaded()));
  }

  /** After a failure they are loaded again, so that the complaint is thrown on this thread. */
  private Templates loaded() {
    Templates ready = loading == null ? null : loading.handle((result, failure) -> result).join();
    return ready != null ? ready : templates.load();
  }
}
