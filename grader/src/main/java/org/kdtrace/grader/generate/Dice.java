package org.kdtrace.grader.generate;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kdtrace.grader.io.Sha256;

/** SplitMix64, seeded by SHA-256: the same throws on every JVM. */
final class Dice {
  private long state;

  private Dice(long state) {
    this.state = state;
  }

  static Dice of(String... words) {
    return new Dice(digest(words));
  }

  /** The first eight bytes of the SHA-256 of the words, each in UTF-8 after its length. */
  static long digest(String... words) {
    MessageDigest sha = Sha256.start();
    for (String word : words) {
      byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
      sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      sha.update(bytes);
    }
    return ByteBuffer.wrap(sha.digest()).getLong();
  }

  long next() {
    state += 0x9E3779B97F4A7C15L;
    long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  int below(int bound) {
    return (int) ((next() >>> 1) % bound);
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  /** More than 0 and at most 1. */
  double fraction() {
    return ((next() >>> 11) + 1) * 0x1.0p-53;
  }

  <T> T pick(List<T> items) {
    return items.get(below(items.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    for (int i = shuffled.size() - 1; i > 0; i--) {
      Collections.swap(shuffled, i, below(i + 1));
    }
    return shuffled;
  }
}
