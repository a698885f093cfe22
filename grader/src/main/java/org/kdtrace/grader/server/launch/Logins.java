package org.kdtrace.grader.server.launch;

import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.lti.Login;
import org.kdtrace.grader.lti.LtiException;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.grader.server.store.Tokens;

/** The logins that wait for their launch. */
public record Logins(Database database, Clock clock) {
  static final Duration LIFE = Duration.ofMinutes(10);

  /**
   * A login under way.
   *
   * @param browserDigest of a secret that only the browser that began it was given
   */
  record Pending(Login login, String state, String nonce, String browserDigest) {
    boolean isProvedBy(@Nullable String secret) {
      return secret != null && Tokens.digest(secret).equals(browserDigest);
    }

    /** Each login has its own cookie, so that two tabs can launch at once. */
    String cookie() {
      return "kdtrace-" + state;
    }
  }

  Pending begin(Login login, String browserSecret) {
    Pending pending =
        new Pending(login, Tokens.secret(), Tokens.secret(), Tokens.digest(browserSecret));
    database.update(
        """
        insert into login (state, nonce, browser_digest, platform, login_hint, message_hint,
          storage_target, expires_at)
        values (?, ?, ?, ?, ?, ?, ?, ?)""",
        pending.state(),
        pending.nonce(),
        pending.browserDigest(),
        login.platform().id(),
        login.loginHint(),
        login.messageHint(),
        login.storageTarget(),
        clock.instant().plus(LIFE).toEpochMilli());
    return pending;
  }

  Pending require(String state) {
    return database
        .read(
            db ->
                db.select(
                        "select * from login join platform on platform.id = login.platform where state = ? and expires_at > ?",
                        state,
                        clock.millis())
                    .map(
                        (row, context) ->
                            new Pending(
                                new Login(
                                    Platforms.read(row, context),
                                    row.getString("login_hint"),
                                    row.getString("message_hint"),
                                    row.getString("storage_target")),
                                state,
                                row.getString("nonce"),
                                row.getString("browser_digest")))
                    .findOne())
        .orElseThrow(Logins::spent);
  }

  /** Uses up the state and its nonce. Of two launches that race, one is refused. */
  void spend(Pending pending) {
    if (database.update("delete from login where state = ?", pending.state()) != 1) {
      throw spent();
    }
  }

  private static LtiException spent() {
    return new LtiException("This launch's state is unknown, too old or already used.");
  }

  public void forgetExpired() {
    database.update("delete from login where expires_at < ?", clock.millis());
  }
}
