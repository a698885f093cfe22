package org.kdtrace.grader.server.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.server.Server;
import org.kdtrace.grader.server.ServerOptions;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.template.Templates;

/** A server in this process, with its database and a clock that tests can put forward. */
public record Site(Server server, Engine.Storage storage, Database database, TestClock clock)
    implements AutoCloseable {
  public static final ServerOptions USUAL =
      new ServerOptions("127.0.0.1", 0, null, true, new Callers(List.of()));
  private static final Map<Engine, Site> SHARED = new EnumMap<>(Engine.class);

  /** Starting takes a while, so tests share one, each with a platform of its own. */
  public static synchronized Site shared(Engine engine) {
    return SHARED.computeIfAbsent(
        engine,
        unused -> {
          try {
            return Cleanup.atExit(start(engine.create(), USUAL, TestClock.running()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  public static Site start(Engine.Storage storage, ServerOptions options, TestClock clock)
      throws IOException {
    Database database = storage.open();
    return new Site(
        Server.start(database, options, Templates.bundled(), clock), storage, database, clock);
  }

  public String url(String path) {
    return server.address() + path;
  }

  public MockPlatform platform(MockPlatform.Kind kind) {
    return Cleanup.atExit(new MockPlatform(kind, server.tool(), clock));
  }

  public School school(MockPlatform.Kind kind) {
    return School.register(platform(kind), server.address(), database);
  }

  public School school() {
    return school(MockPlatform.Kind.MOODLE);
  }

  @Override
  public void close() {
    server.close();
    database.close();
  }
}
