package org.kdtrace.grader.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.template.Templates;
import picocli.CommandLine.Option;

/** The option of the commands that write pages. */
final class TemplateOption {
  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "Use the templates in DIR in place of the bundled ones of the same name.")
  @Nullable Path folder;

  Templates load() {
    return Templates.overriddenBy(folder);
  }
}
