package org.kdtrace.grader.server.registration;

import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Tokens;

/** One-time secrets, each of which lets one platform register itself. */
public record Invites(Database database, Clock clock) {
  public static final String FIELD = "invite";

  public String create(Duration life) {
    String secret = Tokens.secret();
    store(Tokens.digest(secret), clock.instant().plus(life).toEpochMilli());
    return secret;
  }

  /** Runs a registration on the strength of a secret. One that fails leaves the secret unspent. */
  <T> T spend(String secret, Supplier<T> registration) {
    String digest = Tokens.digest(secret);
    long expires =
        database
            .write(
                db ->
                    db.select(
                            "delete from invite where digest = ? and expires_at > ? returning expires_at",
                            digest,
                            clock.millis())
                        .mapTo(Long.class)
                        .findOne())
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.FORBIDDEN,
                        "This invitation is unknown, too old or already used. The tool's operator can make another with: kdtrace platform invite"));
    try {
      return registration.get();
    } catch (RuntimeException e) {
      store(digest, expires);
      throw e;
    }
  }

  private void store(String digest, long expires) {
    database.update("insert into invite (digest, expires_at) values (?, ?)", digest, expires);
  }
}
