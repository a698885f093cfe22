package org.kdtrace.grader.lti.mock;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A small web server on a free port of 127.0.0.1. */
public final class Loopback implements AutoCloseable {
  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(8);
  private final AtomicInteger requests = new AtomicInteger();

  public record Request(String method, URI uri, Headers headers, String body) {
    public String header(String name) {
      return Objects.requireNonNullElse(headers.getFirst(name), "");
    }

    /** From the form of a POST, or else from the query. Empty if absent. */
    public String field(String name) {
      return fields(
              method.equals("POST") ? body : Objects.requireNonNullElse(uri.getRawQuery(), ""))
          .getOrDefault(name, "");
    }
  }

  public record Reply(int status, Map<String, String> headers, String body) {
    public static Reply of(int status, String body) {
      return new Reply(status, Map.of(), body);
    }

    public static Reply json(Map<String, ?> object) {
      return new Reply(
          200, Map.of("Content-Type", "application/json"), JSONObjectUtils.toJSONString(object));
    }

    public static Reply html(String page) {
      return new Reply(
          200,
          Map.of("Content-Type", "text/html; charset=utf-8"),
          "<!doctype html><link rel=icon href=data:,>" + page);
    }
  }

  /** Returns null to hang up without an answer. */
  public interface Handler {
    Reply handle(Request request) throws Exception;
  }

  public Loopback(Handler handler) {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 256);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", exchange -> serve(handler, exchange));
    server.setExecutor(threads);
    server.start();
  }

  private void serve(Handler handler, HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      Reply reply;
      try {
        reply =
            handler.handle(
                new Request(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    body));
      } catch (Exception | AssertionError e) {
        reply = Reply.of(400, "the mock refuses: " + e);
      }
      if (reply != null) {
        byte[] bytes = reply.body().getBytes(StandardCharsets.UTF_8);
        reply.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
      }
    }
  }

  public static Map<String, String> fields(String form) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String pair : form.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
      }
    }
    return fields;
  }

  public int port() {
    return server.getAddress().getPort();
  }

  public String url() {
    return "http://127.0.0.1:" + port();
  }

  public int requests() {
    return requests.get();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
