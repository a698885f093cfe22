package org.kdtrace.grader.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.server.rig.Engine;

class DatabaseTest {
  @ParameterizedTest
  @EnumSource
  void aLaterReleasesDatabaseIsLeftAlone(Engine engine) throws IOException {
    Engine.Storage storage = engine.create();
    try (Database database = storage.open()) {
      database.update(
          """
          insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
          values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 'test', 1, true)""");
    }
    assertThatThrownBy(storage::open)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("later release")
        .hasMessageNotContaining("password");
  }

  @Test
  void whatIsNoDatabaseIsNamedAndKept(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(Database.FILE), "notes ".repeat(100));
    assertThatThrownBy(() -> Database.embedded(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(file.toString());
    assertThatThrownBy(() -> Database.embedded(file)).hasMessageContaining("not a folder");
    assertThat(file).hasContent("notes ".repeat(100));
  }

  @Test
  void bothFormsOfUrlAreReadAndNeitherPrintsItsPassword() {
    PostgresUrl own =
        PostgresUrl.parse("postgres://kd:a%2Fb+c@d@db.example:5433/name?sslmode=require");
    assertThat(own)
        .isEqualTo(
            new PostgresUrl(
                "jdbc:postgresql://db.example:5433/name?sslmode=require", "kd", "a/b+c@d"));
    PostgresUrl jdbc = PostgresUrl.parse("jdbc:postgresql://db.example/name?user=kd&password=h@sh");
    assertThat(jdbc.jdbc()).isEqualTo("jdbc:postgresql://db.example/name?user=kd&password=h@sh");
    assertThat(jdbc).hasToString("postgresql://db.example/name");
    assertThatThrownBy(() -> PostgresUrl.parse("mysql://kd:hush@db.example/name"))
        .hasMessageContaining("must look like")
        .hasMessageNotContaining("hush");
  }

  @Test
  void aFaultIsLoggedWithoutWhatItQuotes() {
    assertThat(Faults.describe(new IllegalStateException("token hush", new IOException("hush"))))
        .contains("IllegalStateException at DatabaseTest.java", "caused by IOException")
        .doesNotContain("hush");
  }
}
