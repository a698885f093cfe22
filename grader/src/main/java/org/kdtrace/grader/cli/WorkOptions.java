package org.kdtrace.grader.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.assignment.Progress;
import org.kdtrace.grader.assignment.Workers;
import picocli.CommandLine.Option;

/** The options of the commands that work through a whole class. */
final class WorkOptions {
  private static final int MOST_THREADS = 1024;

  /** Fewer students than this are done before a bar could be read. */
  private static final int LONG = 20;

  private static final int WIDTH = 78;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Work on N threads. Default: one for each core. The output is the same.")
  int threads = Runtime.getRuntime().availableProcessors();

  Workers workers() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException(
          "--threads takes a number from 1 to " + MOST_THREADS + ", not " + threads + ".");
    }
    return new Workers(threads, isTerminal() ? WorkOptions::bar : Progress.NONE);
  }

  /** Whether standard error is a terminal. Only Linux can tell it apart from the other streams. */
  private static boolean isTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  /** From Java 22 to 24 there is a console even in a pipe, and a new method says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static Progress.Bar bar(String task, int total) {
    if (total < LONG) {
      return Progress.Bar.NONE;
    }
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
            .build();
    return new Progress.Bar() {
      @Override
      public void step() {
        bar.step();
      }

      @Override
      public void close() {
        bar.close();
      }
    };
  }
}
