package org.kdtrace.grader.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.kdtrace.grader.lti.Urls;

/** Plain requests, with no cookies and no redirects unless a test gives them. */
public final class Web {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String BOUNDARY = "the-boundary";

  private Web() {}

  public record Page(HttpResponse<String> response) {
    public int status() {
      return response.statusCode();
    }

    public String body() {
      return response.body();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public Document html() {
      return Jsoup.parse(body());
    }

    public String text() {
      return html().text();
    }

    public Page ok() {
      assertThat(status()).as(this::text).isEqualTo(200);
      return this;
    }

    public Page assertRefused(int status, String words) {
      assertThat(status() + " " + text()).startsWith(status + " ").contains(words);
      return this;
    }

    public String formAction() {
      return html().selectFirst("form").attr("action");
    }

    /** The hidden fields of the first form. */
    public Map<String, String> formFields() {
      Map<String, String> fields = new HashMap<>();
      for (Element input : html().selectFirst("form").select("input[type=hidden]")) {
        fields.put(input.attr("name"), input.val());
      }
      return fields;
    }
  }

  public static Page get(String url, String... headers) {
    return send(HttpRequest.newBuilder(URI.create(url)), headers);
  }

  public static Page post(String url, Map<String, String> fields, String... headers) {
    return post(
        url,
        "application/x-www-form-urlencoded",
        HttpRequest.BodyPublishers.ofString(Urls.form(fields)),
        headers);
  }

  public static Page post(
      String url, String type, HttpRequest.BodyPublisher body, String... headers) {
    return send(
        HttpRequest.newBuilder(URI.create(url)).header("Content-Type", type).POST(body), headers);
  }

  public static Page upload(String url, Map<String, String> fields, byte[] file) {
    String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
    StringBuilder head = new StringBuilder();
    fields.forEach(
        (name, value) -> head.append(part + "\"" + name + "\"\r\n\r\n" + value + "\r\n"));
    head.append(part + "\"file\"; filename=\"mine.yaml\"\r\n\r\n");
    return post(
        url,
        "multipart/form-data; boundary=" + BOUNDARY,
        HttpRequest.BodyPublishers.concat(
            HttpRequest.BodyPublishers.ofString(head.toString()),
            HttpRequest.BodyPublishers.ofByteArray(file),
            HttpRequest.BodyPublishers.ofString("\r\n--" + BOUNDARY + "--\r\n")));
  }

  private static HttpResponse.BodySubscriber<String> text(HttpResponse.ResponseInfo reply) {
    boolean isPacked = reply.headers().firstValue("Content-Encoding").isPresent();
    return HttpResponse.BodySubscribers.mapping(
        HttpResponse.BodySubscribers.ofByteArray(),
        bytes -> new String(isPacked ? unpack(bytes) : bytes, StandardCharsets.UTF_8));
  }

  private static byte[] unpack(byte[] bytes) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Page send(HttpRequest.Builder request, String... headers) {
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    try {
      return new Page(
          CLIENT.send(
              request.header("Accept-Encoding", "gzip").timeout(Duration.ofSeconds(90)).build(),
              Web::text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
