package org.kdtrace.grader.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.set.BundledSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a commented problem set to start from. Never overwrites a file.",
    footer = "%nExamples:%n  kdtrace init%n  kdtrace init week5.yaml --from homework")
final class InitCommand implements Runnable {
  private static final String USUAL_NAME = "set.yaml";

  @Mixin Common common;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write (default: " + USUAL_NAME + "), or - for standard output.")
  Path file = Path.of(USUAL_NAME);

  @Option(
      names = "--from",
      paramLabel = "SET",
      description = "Copy this bundled set. See 'kdtrace list sets'.")
  String from = "starter";

  @Override
  public void run() {
    String source = BundledSets.source(from);
    if (file.toString().equals("-")) {
      common.out().print(source);
      return;
    }
    Path target = Files.isDirectory(file) ? file.resolve(USUAL_NAME) : file;
    create(target, source);
    common.out().println(target);
    common
        .err()
        .println(
            "Edit it, then run: kdtrace generate "
                + target
                + " --roster roster.csv --out assignment");
  }

  private static void create(Path target, String source) {
    try {
      Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW);
      try (out) {
        out.write(source.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        // Half a set would stand in the way of the next try.
        Files.deleteIfExists(target);
        throw e;
      }
    } catch (FileAlreadyExistsException e) {
      throw new InvalidInputException(
          e.getFile() + ": this exists already, and is left as it is. Name another file.");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + target, e);
    }
  }
}
