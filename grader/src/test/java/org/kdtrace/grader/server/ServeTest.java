package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.ServerProcess;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Keys;

class ServeTest {
  @Test
  void oneCommandStartsAQuietServerThatStopsCleanly(@TempDir Path folder) throws IOException {
    Path data = folder.resolve("new");
    ServerProcess server =
        ServerProcess.start(Map.of("KDTRACE_DATA", data.toString(), "KDTRACE_PRACTICE", "off"));
    String keys;
    try (server) {
      assertThat(Web.get(server.address() + "/healthz").ok().body()).isEqualTo("ok\n");
      keys = Web.get(server.address() + "/lti/jwks").ok().body();
      assertThat(Web.get(server.address() + "/").ok().html().select("a")).isEmpty();
      String topic = Generator.practice().topics().get(0).id();
      Web.get(server.address() + "/practice/" + topic).assertRefused(404, "no such page");
      Web.post(server.address() + "/practice/" + topic + "?seed=1", Map.of("answer", "visit A"))
          .assertRefused(404, "no such page");

      Cli second =
          Cli.run("serve", "--data", data, "--port", URI.create(server.address()).getPort());
      assertThat(second.status() + " " + second.err()).startsWith("2 ").contains("Choose another");
    }
    assertThat(server.log()).isEmptyFile();
    try (Stream<Path> files = Files.list(data)) {
      assertThat(files).containsExactly(data.resolve(Database.FILE));
    }
    assertThat(
            java.nio.file.attribute.PosixFilePermissions.toString(
                Files.getPosixFilePermissions(data.resolve(Database.FILE))))
        .isEqualTo("rw-------");
    try (Database database = Database.embedded(data)) {
      assertThat(Keys.load(database).publicJwks()).isEqualTo(keys);
    }
  }

  @Test
  void aServerWithoutItsDatabaseSaysSo() throws IOException {
    try (Site site = Site.start(Engine.SQLITE.create(), Site.USUAL, TestClock.running())) {
      site.database().close();
      Web.get(site.url("/healthz")).assertRefused(503, "database");
    }
  }
}
