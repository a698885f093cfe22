package org.kdtrace.grader.server.store;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import org.kdtrace.grader.io.Sha256;

/** Random ids and secrets. A secret that a browser holds is stored only as its digest. */
public final class Tokens {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Tokens() {}

  public static String secret() {
    return random(24);
  }

  public static String id() {
    return random(12);
  }

  static String random(int size) {
    byte[] bytes = new byte[size];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** SHA-256, in Base64. */
  public static String digest(String text) {
    return Base64.getEncoder().encodeToString(Sha256.of(text));
  }
}
