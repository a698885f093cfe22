package org.kdtrace.grader.lti;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Every request that the tool makes. It goes only to the origins that it was given, over https
 * except on loopback, follows no redirect, and is bounded in time and in the size of the reply.
 */
public final class Outbound {
  private static final Duration USUAL_DEADLINE = Duration.ofSeconds(15);

  private final HttpClient client;
  private final Duration deadline;
  private final Set<String> origins;

  /** What came back. */
  record Reply(int status, String body, Duration retryAfter) {
    boolean isSuccess() {
      return status / 100 == 2;
    }
  }

  public Outbound() {
    this(USUAL_DEADLINE);
  }

  Outbound(Duration deadline) {
    this(
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(deadline)
            .build(),
        deadline,
        Set.of());
  }

  private Outbound(HttpClient client, Duration deadline, Set<String> origins) {
    this.client = client;
    this.deadline = deadline;
    this.origins = origins;
  }

  /** The same client, allowed to reach these origins and no others. */
  Outbound within(Set<String> allowed) {
    return new Outbound(client, deadline, allowed);
  }

  /** Refuses an address that may not be reached. Opens no connection. */
  void check(URI url) {
    String origin = Urls.origin(Urls.secure(url.toString(), "The platform's address"));
    if (!origins.contains(origin)) {
      throw new LtiException(origin + " is not one of the platform's registered origins.");
    }
  }

  Reply get(URI url, @Nullable String bearer) throws IOException {
    return send(url, request(url, bearer).GET());
  }

  Reply post(URI url, @Nullable String bearer, String type, String body) throws IOException {
    return send(
        url,
        request(url, bearer)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder request(URI url, @Nullable String bearer) {
    check(url);
    // Canvas refuses requests that do not name their agent.
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "kdtrace")
            .header("Accept", "application/json");
    if (bearer == null) {
      return request;
    }
    if (!bearer.chars().allMatch(c -> c > ' ' && c < 127)) {
      // The client's own refusal would quote the token.
      throw new LtiException("The platform's token has characters that a header cannot hold.");
    }
    return request.header("Authorization", "Bearer " + bearer);
  }

  private Reply send(URI url, HttpRequest.Builder request) throws IOException {
    // The request's own time-out ends with the headers; this one covers the body too.
    CompletableFuture<HttpResponse<String>> exchange =
        client.sendAsync(request.build(), unused -> new CappedBody());
    try {
      HttpResponse<String> response = exchange.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
      long wait =
          response
              .headers()
              .firstValue("Retry-After")
              .filter(text -> text.matches("\\d{1,6}"))
              .map(Long::parseLong)
              .orElse(0L);
      return new Reply(response.statusCode(), response.body(), Duration.ofSeconds(wait));
    } catch (TimeoutException e) {
      throw new IOException(Urls.origin(url) + " did not answer in time", e);
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String why =
          cause instanceof ConnectException || cause.getMessage() == null
              ? "no connection"
              : cause.getMessage();
      throw new IOException(Urls.origin(url) + " failed: " + why, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the tool is stopping", e);
    } finally {
      exchange.cancel(true);
    }
  }
}
