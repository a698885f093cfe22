package org.kdtrace.grader.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.time.Clock;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.scores.ScoreSender;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Faults;
import org.kdtrace.grader.server.store.Keys;
import org.kdtrace.grader.template.Templates;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server. It keeps nothing that matters in memory, so it can be killed at any time. */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);

  /** More than all the turnstiles hold, so that launches and drafts always find a thread. */
  private static final int THREADS = 600;

  private static final int BACKLOG = 1024;

  private final String address;
  private final Tool tool;
  private final Javalin web;
  private final ScoreSender sender;
  private final ScheduledExecutorService chores = Executors.newSingleThreadScheduledExecutor();

  private Server(
      Database database,
      ServerOptions options,
      Templates templates,
      Clock clock,
      ServerSocketChannel socket)
      throws IOException {
    address = address((InetSocketAddress) socket.getLocalAddress());
    tool = new Tool(Objects.requireNonNullElse(options.publicUrl(), address), Keys.load(database));
    Routes routes = new Routes(database, options, tool, templates, clock);
    web =
        Javalin.start(
            config -> {
              configure(config, socket);
              routes.addTo(config.routes);
            });
    sender = routes.scoreSender();
    sender.start();
    Future<?> unused = chores.scheduleWithFixedDelay(() -> tidy(routes), 1, 10, TimeUnit.MINUTES);
  }

  /** Starts to serve. The database stays the caller's to close. */
  public static Server start(
      Database database, ServerOptions options, Templates templates, Clock clock)
      throws IOException {
    // Bound first, since the tool has to know its address and the port may be any.
    ServerSocketChannel socket = bind(options);
    try {
      return new Server(database, options, templates, clock, socket);
    } catch (IOException | RuntimeException e) {
      socket.close();
      throw e;
    }
  }

  private static ServerSocketChannel bind(ServerOptions options) throws IOException {
    InetSocketAddress wanted = new InetSocketAddress(options.host(), options.port());
    if (wanted.isUnresolved()) {
      throw new InvalidInputException(
          "the host \""
              + options.host()
              + "\" is unknown. Give --host an address of this machine.");
    }
    ServerSocketChannel socket =
        ServerSocketChannel.open(
            wanted.getAddress() instanceof Inet6Address
                ? StandardProtocolFamily.INET6
                : StandardProtocolFamily.INET);
    try {
      return socket.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(wanted, BACKLOG);
    } catch (BindException e) {
      socket.close();
      throw new InvalidInputException(
          "cannot listen on "
              + options.host()
              + ", port "
              + options.port()
              + ": "
              + e.getMessage()
              + ". Choose another with --port or --host.");
    }
  }

  private static String address(InetSocketAddress bound) {
    InetAddress host = bound.getAddress();
    String name =
        host.isAnyLocalAddress()
            ? "127.0.0.1"
            : host instanceof Inet6Address
                ? "[" + host.getHostAddress() + "]"
                : host.getHostAddress();
    return "http://" + name.replace("0:0:0:0:0:0:0:1]", "::1]") + ":" + bound.getPort();
  }

  private static void configure(JavalinConfig config, ServerSocketChannel socket) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = Guards.MOST_BODY_BYTES;
    config.http.prefer405over404 = true;
    // The quickest level gets most of the gain on these pages.
    config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(1));
    // An upload stays in memory, and never becomes a file on the server.
    config.jetty.multipartConfig.maxTotalRequestSize(Guards.MOST_BODY_BYTES, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxInMemoryFileSize(Guards.MOST_BODY_BYTES, SizeUnit.BYTES);
    config.jetty.threadPool = new QueuedThreadPool(THREADS, 8);
    config.jetty.addConnector(
        (jetty, http) -> {
          // Canvas's hints are long, and a browser may carry a cookie for each unfinished login.
          http.setRequestHeaderSize(32 << 10);
          http.setResponseHeaderSize(32 << 10);
          ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
          // Well past the longest wait at a turnstile, or the two would race.
          connector.setIdleTimeout(60_000);
          try {
            connector.open(socket);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return connector;
        });
    // The path alone: a query can hold a secret.
    config.requestLogger.http(
        (request, millis) ->
            LOG.info(
                "{} {} {} {} ms",
                request.method().name(),
                request.path(),
                request.statusCode(),
                Math.round(millis)));
  }

  private static void tidy(Routes routes) {
    try {
      routes.forgetExpired();
    } catch (RuntimeException e) {
      LOG.warn("Cannot remove expired logins: {}", Faults.describe(e));
    }
  }

  /** Where it can be reached from this machine. */
  public String address() {
    return address;
  }

  public Tool tool() {
    return tool;
  }

  @Override
  public void close() {
    web.stop();
    chores.shutdownNow();
    sender.close();
  }
}
