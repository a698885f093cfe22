package org.kdtrace.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.kdtrace.grader.cli.Main;

/** One run of the command line, in this process. */
public record Cli(int status, String out, String err) {
  /** The top of the checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("kdtrace.root", "..")).toAbsolutePath().normalize();

  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that has to succeed. */
  public static Cli ok(Object... args) {
    Cli run = run(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
