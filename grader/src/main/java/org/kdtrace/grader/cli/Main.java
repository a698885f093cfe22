package org.kdtrace.grader.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kdtrace.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. It loads only the command that is named, since autograders pay for start-up. */
public final class Main {
  static final int FAULT = 1;
  static final int UNUSABLE_INPUT = 2;

  /** Each is the class {@code <Name>Command} in this package. */
  private static final List<String> COMMANDS =
      List.of(
          "demo",
          "init",
          "list",
          "trace",
          "check",
          "validate",
          "generate",
          "exam",
          "grade",
          "package",
          "autograde",
          "serve",
          "platform",
          "completion");

  private Main() {}

  public static void main(String[] args) {
    configure();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** No option takes a date, and picocli's converters for them are slow to load. */
  static void configure() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    boolean isNamed =
        args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    CommandLine line = commandLine(isNamed ? List.of(args[0]) : COMMANDS).setOut(out).setErr(err);
    line.setParameterExceptionHandler(
        (e, unused) -> {
          err.println("kdtrace: " + e.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
          err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return UNUSABLE_INPUT;
        });
    line.setExecutionExceptionHandler((e, command, parsed) -> report(e, err));
    int status;
    try {
      status = line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("kdtrace: out of memory. Give Java more, as in KDTRACE_JAVA_OPTS=-Xmx2g.");
      status = FAULT;
    }
    if (out.checkError() && status == 0) {
      err.println("kdtrace: cannot write to standard output.");
      status = FAULT;
    }
    err.flush();
    return status;
  }

  private static CommandLine commandLine(List<String> commands) {
    CommandSpec root =
        CommandSpec.create()
            .name("kdtrace")
            .mixinStandardHelpOptions(true)
            .version(
                "kdtrace "
                    + Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    root.usageMessage()
        .description("Auto-graded kd-tree exercises.")
        .footer("%nExample:%n  kdtrace demo");
    CommandLine line = new CommandLine(root);
    for (String name : commands) {
      String type =
          Main.class.getPackageName()
              + "."
              + Character.toUpperCase(name.charAt(0))
              + name.substring(1)
              + "Command";
      Class<?> command = Class.forName(Main.class.getModule(), type);
      // An autograder's slim jar leaves out the commands that it does not run.
      if (command != null) {
        line.addSubcommand(name, command);
      }
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static int report(Exception failure, PrintWriter err) {
    if (failure instanceof InvalidInputException) {
      err.println("kdtrace: " + failure.getMessage());
      return UNUSABLE_INPUT;
    }
    Throwable cause =
        failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
    if (cause instanceof IOException) {
      String what =
          Objects.equals(failure.getMessage(), cause.toString()) || failure instanceof IOException
              ? ""
              : failure.getMessage() + ": ";
      err.println(
          "kdtrace: "
              + what
              + cause.getMessage()
              + " ("
              + cause.getClass().getSimpleName()
              + "). Check the path, its permissions and the free space.");
    } else {
      err.println(
          "kdtrace: a fault in the program: "
              + failure
              + ". Set KDTRACE_DEBUG=1 for details, and please report it.");
    }
    if (System.getenv("KDTRACE_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return FAULT;
  }
}
