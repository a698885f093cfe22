package org.kdtrace.grader.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.server.Server;
import org.kdtrace.grader.server.ServerOptions;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.template.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Run the web server: practice for anyone, and the LTI 1.3 tool for an LMS.",
    footer = "%nExample:%n  kdtrace serve --port 8080 --data kdtrace-data")
final class ServeCommand implements Callable<Integer> {
  static final int USUAL_PORT = 8080;

  @Mixin Common common;
  @Mixin DatabaseOption storage;
  @Mixin TemplateOption templates;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for any free one. Default: KDTRACE_PORT, or 8080.")
  @Nullable String port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to bind. Default: KDTRACE_HOST, or 127.0.0.1.")
  @Nullable String host;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The https address that browsers and the LMS use. Default: KDTRACE_PUBLIC_URL.")
  @Nullable String publicUrl;

  @Option(names = "--no-practice", description = "Turn practice off, as KDTRACE_PRACTICE=off does.")
  boolean noPractice;

  @Option(
      names = "--trusted-proxy",
      paramLabel = "ADDRESSES",
      description =
          "Believe X-Forwarded-For from these addresses or blocks, separated by commas. Default: KDTRACE_TRUSTED_PROXY.")
  @Nullable String proxies;

  @Option(names = "--verbose", description = "Log each request, as KDTRACE_VERBOSE=on does.")
  boolean verbose;

  @Override
  public Integer call() throws IOException {
    if (verbose || isOn("KDTRACE_VERBOSE", false)) {
      System.setProperty("org.slf4j.simpleLogger.log.org.kdtrace", "info");
    }
    ServerOptions options = options();
    Templates pages = templates.load();
    CountDownLatch stopped = new CountDownLatch(1);
    try (Database database = storage.open();
        Server server = Server.start(database, options, pages, Clock.systemUTC())) {
      Thread serving = Thread.currentThread();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(serving, stopped)));
      common.out().println("kdtrace is listening on " + server.address());
      common.out().flush();
      if (options.publicUrl() == null
          && !InetAddress.getByName(options.host()).isLoopbackAddress()) {
        common
            .err()
            .println(
                "kdtrace: an LMS cannot launch the tool until --public-url gives its https address.");
      }
      awaitInterrupt();
    } finally {
      stopped.countDown();
    }
    return 0;
  }

  private static void awaitInterrupt() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      // The signal to stop. The flag stays clear, so that closing can wait for work under way.
    }
  }

  private static void stop(Thread serving, CountDownLatch stopped) {
    serving.interrupt();
    try {
      stopped.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private ServerOptions options() {
    String number =
        DatabaseOption.setting(port, "KDTRACE_PORT").orElse(String.valueOf(USUAL_PORT)).strip();
    if (!number.matches("\\d{1,9}")) {
      throw new InvalidInputException(
          "the port \"" + number + "\" must be a number from 0 to 65535.");
    }
    List<Callers.Network> trusted =
        DatabaseOption.setting(proxies, "KDTRACE_TRUSTED_PROXY").stream()
            .flatMap(list -> Arrays.stream(list.split(",")))
            .map(Callers.Network::parse)
            .toList();
    return new ServerOptions(
        DatabaseOption.setting(host, "KDTRACE_HOST").orElse("127.0.0.1"),
        Integer.parseInt(number),
        DatabaseOption.setting(publicUrl, "KDTRACE_PUBLIC_URL").orElse(null),
        !noPractice && isOn("KDTRACE_PRACTICE", true),
        new Callers(trusted));
  }

  private static boolean isOn(String variable, boolean usually) {
    return switch (DatabaseOption.setting(null, variable)
        .orElse("")
        .strip()
        .toLowerCase(Locale.ROOT)) {
      case "" -> usually;
      case "on", "true", "yes", "1" -> true;
      case "off", "false", "no", "0" -> false;
      default -> throw new InvalidInputException(variable + " must be on or off.");
    };
  }
}
