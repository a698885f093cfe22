package org.kdtrace.grader.server.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;

/** A database's address, in PostgreSQL's own form or in JDBC's. Prints without its secrets. */
record PostgresUrl(String jdbc, @Nullable String user, @Nullable String password) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:jdbc:)?postgres(?:ql)?://(?:([^:/?]*)(?::([^/?]*))?@)?([^/?@]+/[^/?@]*(?:\\?.*)?)");

  static PostgresUrl parse(String url) {
    Matcher parts = FORM.matcher(url.strip());
    if (!parts.matches()) {
      throw unusable();
    }
    PostgresUrl parsed =
        new PostgresUrl(
            "jdbc:postgresql://" + parts.group(3), decode(parts.group(1)), decode(parts.group(2)));
    if (!new org.postgresql.Driver().acceptsURL(parsed.jdbc())) {
      throw unusable();
    }
    return parsed;
  }

  private static @Nullable String decode(@Nullable String part) {
    try {
      return part == null
          ? null
          : URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw unusable();
    }
  }

  private static InvalidInputException unusable() {
    return new InvalidInputException(
        "the database URL must look like postgresql://user:password@host:5432/name, with any / ? or % in the password percent-encoded.");
  }

  @Override
  public String toString() {
    return jdbc.replaceAll("^jdbc:|\\?.*", "");
  }
}
