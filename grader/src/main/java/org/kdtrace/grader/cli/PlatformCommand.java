package org.kdtrace.grader.cli;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.server.ServerOptions;
import org.kdtrace.grader.server.registration.Invites;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Keys;
import org.kdtrace.grader.server.store.Platforms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "platform",
    description =
        "Register the LMSs that may launch the server. A running server sees changes at once.",
    subcommands = {
      PlatformRegisterCommand.class,
      PlatformCommand.Listing.class,
      PlatformCommand.Allow.class,
      PlatformCommand.Invite.class,
      PlatformCommand.Key.class
    },
    footer = "%nExample:%n  kdtrace platform invite --public-url https://kdtrace.example.edu")
final class PlatformCommand {
  @Mixin Common common;

  static String describe(Platform platform) {
    return String.join(
        "\n",
        "platform " + platform.id(),
        "  issuer       " + platform.issuer(),
        "  client id    " + platform.clientId(),
        "  deployments  "
            + (platform.deployments().isEmpty()
                ? "(that of the first launch)"
                : String.join(", ", platform.deployments())),
        "  auth URL     " + platform.authUrl(),
        "  JWKS URL     " + platform.jwksUrl(),
        "  token URL    " + platform.tokenUrl(),
        "  audience     " + Objects.requireNonNullElse(platform.tokenAudience(), "(the token URL)"),
        "  origins      " + String.join(", ", platform.origins()));
  }

  static URI url(String text, String option) {
    try {
      return Urls.secure(text, option);
    } catch (LtiException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    }
  }

  static List<String> origins(List<String> urls) {
    return urls.stream().map(text -> Urls.origin(url(text, "--origin"))).toList();
  }

  static String id(String text, String option) {
    if (text.isBlank() || text.strip().chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(option + " must be one line of text, as the LMS shows it.");
    }
    return text.strip();
  }

  static List<String> deployments(List<String> ids) {
    return ids.stream().map(text -> id(text, "--deployment")).toList();
  }

  @Command(name = "list", description = "List the registered platforms.")
  static final class Listing implements Callable<Integer> {
    @Mixin Common common;
    @Mixin DatabaseOption storage;

    @Override
    public Integer call() throws IOException {
      try (Database database = storage.open()) {
        List<Platform> all = new Platforms(database).all();
        all.forEach(platform -> common.out().println(describe(platform)));
        if (all.isEmpty()) {
          common.err().println("No platform is registered. Try 'kdtrace platform invite'.");
        }
      }
      return 0;
    }
  }

  @Command(name = "allow", description = "Add deployments or gradebook origins to a platform.")
  static final class Allow implements Callable<Integer> {
    @Mixin Common common;
    @Mixin DatabaseOption storage;

    @Parameters(paramLabel = "PLATFORM", description = "Its id, from 'kdtrace platform list'.")
    String id;

    @Option(
        names = "--deployment",
        paramLabel = "ID",
        description = "A deployment that may launch.")
    List<String> deployments = new ArrayList<>();

    @Option(
        names = "--origin",
        paramLabel = "URL",
        description = "A site that scores may be posted to.")
    List<String> origins = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      if (deployments.isEmpty() && origins.isEmpty()) {
        throw new InvalidInputException("give --deployment or --origin.");
      }
      try (Database database = storage.open()) {
        Platforms platforms = new Platforms(database);
        Platform platform =
            platforms
                .find(id)
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "there is no platform " + id + ". See 'kdtrace platform list'."))
                .allowing(deployments(deployments), origins(origins));
        platforms.replace(platform);
        common.out().println(describe(platform));
      }
      return 0;
    }
  }

  @Command(
      name = "invite",
      description = "Print a one-time address for an LMS's dynamic registration.")
  static final class Invite implements Callable<Integer> {
    private static final Duration LIFE = Duration.ofDays(7);

    @Mixin Common common;
    @Mixin DatabaseOption storage;

    @Option(
        names = "--public-url",
        paramLabel = "URL",
        description =
            "The server's address. Default: KDTRACE_PUBLIC_URL, or http://127.0.0.1:8080.")
    @Nullable String publicUrl;

    @Override
    public Integer call() throws IOException {
      String base =
          ServerOptions.origin(
              DatabaseOption.setting(publicUrl, "KDTRACE_PUBLIC_URL")
                  .orElse("http://127.0.0.1:" + ServeCommand.USUAL_PORT));
      try (Database database = storage.open()) {
        common
            .out()
            .println(
                base
                    + Tool.REGISTER
                    + "?"
                    + Invites.FIELD
                    + "="
                    + new Invites(database, Clock.systemUTC()).create(LIFE));
      }
      common
          .err()
          .println(
              "Give this address to the LMS's administrator only. It works once, within "
                  + LIFE.toDays()
                  + " days.");
      return 0;
    }
  }

  @Command(
      name = "key",
      description = "Print the tool's public key, for an LMS that cannot fetch it.")
  static final class Key implements Callable<Integer> {
    @Mixin Common common;
    @Mixin DatabaseOption storage;

    @Override
    public Integer call() throws IOException {
      try (Database database = storage.open()) {
        common.out().print(Keys.load(database).publicPem());
      }
      return 0;
    }
  }
}
