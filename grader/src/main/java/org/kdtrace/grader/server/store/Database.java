package org.kdtrace.grader.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.sqlite.SQLiteConfig;

/** A pool of connections to a database whose schema is up to date. */
public final class Database implements AutoCloseable {
  /** The SQLite file in the data folder. */
  public static final String FILE = "kdtrace.db";

  private static final int CONNECTIONS = 10;

  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** SQLite has one writer, and makes the others sleep and poll. A queue is quicker and fair. */
  private final @Nullable ReentrantLock writer;

  private Database(HikariDataSource pool, boolean hasOneWriter) {
    this.pool = pool;
    this.jdbi = Jdbi.create(pool);
    this.writer = hasOneWriter ? new ReentrantLock(true) : null;
  }

  /** Opens the SQLite database in a folder, and makes both if need be. */
  public static Database embedded(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + ": this is not a folder. Give --data a folder.");
    }
    Path file = Files.createDirectories(folder).resolve(FILE).toAbsolutePath();
    if (file.toFile().createNewFile()
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // It holds the signing key and the grades. SQLite gives its journal the same permissions.
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
    SQLiteConfig sqlite = new SQLiteConfig();
    sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
    sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    sqlite.setBusyTimeout(20_000);
    sqlite.enforceForeignKeys(true);
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl("jdbc:sqlite:" + file.toUri());
    config.setDataSourceProperties(sqlite.toProperties());
    return open(config, true, file.toString());
  }

  /** Opens a PostgreSQL database, given as {@code postgresql://user:password@host/name}. */
  public static Database postgres(String url) throws IOException {
    PostgresUrl parsed = PostgresUrl.parse(url);
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(parsed.jdbc());
    config.setUsername(parsed.user());
    config.setPassword(parsed.password());
    // The server's details quote rows, which would bring students' data into the log.
    config.addDataSourceProperty("logServerErrorDetail", "false");
    return open(config, false, parsed.toString());
  }

  private static Database open(HikariConfig config, boolean hasOneWriter, String name)
      throws IOException {
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(10_000);
    HikariDataSource pool;
    try {
      pool = new HikariDataSource(config);
    } catch (HikariPool.PoolInitializationException e) {
      throw new InvalidInputException(
          name
              + ": cannot open this database: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
    try {
      Flyway.configure()
          .dataSource(pool)
          .locations("classpath:org/kdtrace/grader/server/store")
          .failOnMissingLocations(true)
          // By default a schema from a later release would pass.
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
      return new Database(pool, hasOneWriter);
    } catch (FlywayValidateException e) {
      pool.close();
      throw new InvalidInputException(
          name
              + ": this database was written by a later release of kdtrace, or its schema was altered. Use that release, or restore a backup.");
    } catch (FlywayException e) {
      pool.close();
      throw new IOException(name + ": cannot bring the schema up to date: " + e.getMessage(), e);
    }
  }

  /** Runs queries that change nothing. */
  public <T> T read(Function<Handle, T> queries) {
    return jdbi.withHandle(queries::apply);
  }

  /** Runs one transaction. It is on disk when this returns. */
  public <T> T write(Function<Handle, T> transaction) {
    if (writer == null) {
      return jdbi.inTransaction(transaction::apply);
    }
    writer.lock();
    try {
      return jdbi.inTransaction(transaction::apply);
    } finally {
      writer.unlock();
    }
  }

  /** Runs one statement as a transaction, and returns the number of rows that it changed. */
  public int update(String sql, @Nullable Object... arguments) {
    return write(db -> db.execute(sql, arguments));
  }

  /** Text as both databases can hold it: PostgreSQL has no NUL. */
  public static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }

  @Override
  public void close() {
    pool.close();
  }
}
