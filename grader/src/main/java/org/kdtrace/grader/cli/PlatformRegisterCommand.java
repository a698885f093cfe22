package org.kdtrace.grader.cli;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.Platform;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "register",
    description =
        "Register a platform, or change the addresses of one with the same issuer and client id.",
    footer =
        "%nExample:%n  kdtrace platform register --moodle https://moodle.example.edu \\%n    --client-id Xy12 --deployment 3")
final class PlatformRegisterCommand implements Callable<Integer> {
  @Mixin Common common;
  @Mixin DatabaseOption storage;

  @Option(
      names = "--moodle",
      paramLabel = "URL",
      description = "Take the addresses of the Moodle at this site.")
  @Nullable String moodle;

  @Option(
      names = "--canvas",
      paramLabel = "URL",
      description = "Take the addresses of hosted Canvas, for the school at this site.")
  @Nullable String canvas;

  @Option(
      names = "--client-id",
      paramLabel = "ID",
      required = true,
      description = "The tool's client id in the LMS.")
  String clientId;

  @Option(
      names = "--deployment",
      paramLabel = "ID",
      required = true,
      description = "A deployment that may launch. Repeat it for more.")
  List<String> deployments = new ArrayList<>();

  @Option(names = "--issuer", paramLabel = "URL", description = "The platform's issuer, exactly.")
  @Nullable String issuer;

  @Option(names = "--auth-url", paramLabel = "URL", description = "Its authentication endpoint.")
  @Nullable String authUrl;

  @Option(names = "--jwks-url", paramLabel = "URL", description = "Its public key set.")
  @Nullable String jwksUrl;

  @Option(names = "--token-url", paramLabel = "URL", description = "Its access token endpoint.")
  @Nullable String tokenUrl;

  @Option(
      names = "--token-audience",
      paramLabel = "TEXT",
      description = "The audience of token requests, if it is not the token URL.")
  @Nullable String tokenAudience;

  @Option(
      names = "--origin",
      paramLabel = "URL",
      description = "Another site that scores may be posted to.")
  List<String> origins = new ArrayList<>();

  /** What a kind of LMS implies. Each is null if none was named. */
  private record Preset(
      @Nullable String issuer,
      @Nullable String auth,
      @Nullable String jwks,
      @Nullable String token,
      List<String> origins) {}

  @Override
  public Integer call() throws IOException {
    Preset preset = preset();
    String issuedBy = PlatformCommand.id(either(issuer, preset.issuer(), "--issuer"), "--issuer");
    String client = PlatformCommand.id(clientId, "--client-id");
    URI auth = PlatformCommand.url(either(authUrl, preset.auth(), "--auth-url"), "--auth-url");
    URI jwks = PlatformCommand.url(either(jwksUrl, preset.jwks(), "--jwks-url"), "--jwks-url");
    URI token = PlatformCommand.url(either(tokenUrl, preset.token(), "--token-url"), "--token-url");
    List<String> allowed = PlatformCommand.deployments(deployments);
    List<String> sites = PlatformCommand.origins(origins);
    try (Database database = storage.open()) {
      Platforms platforms = new Platforms(database);
      Optional<Platform> known =
          platforms.issuedBy(issuedBy).stream()
              .filter(platform -> platform.clientId().equals(client))
              .findFirst();
      Platform platform =
          new Platform(
                  known.map(Platform::id).orElseGet(Platforms::newId),
                  issuedBy,
                  client,
                  allowed,
                  auth,
                  jwks,
                  token,
                  tokenAudience,
                  sites)
              .allowing(List.of(), preset.origins());
      if (!platforms.add(platform)) {
        platforms.replace(platform);
        common
            .err()
            .println(
                "This replaces the platform's addresses, deployments and origins. Its courses stay.");
      }
      common.out().println(PlatformCommand.describe(platform));
    }
    return 0;
  }

  private Preset preset() {
    if (moodle != null && canvas != null) {
      throw new InvalidInputException("give either --moodle or --canvas, not both.");
    }
    if (moodle != null) {
      String site = PlatformCommand.url(moodle, "--moodle").toString().replaceFirst("/+$", "");
      return new Preset(
          site,
          site + "/mod/lti/auth.php",
          site + "/mod/lti/certs.php",
          site + "/mod/lti/token.php",
          List.of());
    }
    if (canvas != null) {
      String school = Urls.origin(PlatformCommand.url(canvas, "--canvas"));
      String stage =
          Stream.of("beta.", "test.")
              .filter(name -> school.endsWith("." + name + "instructure.com"))
              .findFirst()
              .orElse("");
      String sso = "https://sso." + stage + "canvaslms.com";
      return new Preset(
          "https://canvas." + stage + "instructure.com",
          sso + "/api/lti/authorize_redirect",
          sso + "/api/lti/security/jwks",
          sso + "/login/oauth2/token",
          List.of(school));
    }
    return new Preset(null, null, null, null, List.of());
  }

  private static String either(@Nullable String given, @Nullable String preset, String option) {
    String value = given != null ? given : preset;
    if (value == null) {
      throw new InvalidInputException(
          "give " + option + ", or name the LMS with --moodle or --canvas.");
    }
    return value;
  }
}
