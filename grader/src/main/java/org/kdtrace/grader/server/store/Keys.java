package org.kdtrace.grader.server.store;

import java.util.Optional;
import org.kdtrace.grader.lti.ToolKey;

/** The tool's signing key, which all replicas share. */
public final class Keys {
  private Keys() {}

  /** The stored key. The first to ask makes it; of two that start together, one wins. */
  public static ToolKey load(Database database) {
    if (stored(database).isEmpty()) {
      database.update(
          "insert into tool_key (id, jwk) values (1, ?) on conflict do nothing",
          ToolKey.generate().privateJwk());
    }
    return ToolKey.parse(stored(database).orElseThrow());
  }

  private static Optional<String> stored(Database database) {
    return database.read(
        db -> db.select("select jwk from tool_key where id = 1").mapTo(String.class).findOne());
  }
}
