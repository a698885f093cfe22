package org.kdtrace.grader.draw;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a legend.
 *
 * @param text what the sample stands for
 * @param words the sample described, for a place that cannot show it
 * @param svg the sample
 */
public record Key(String text, String words, String svg) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && text.equals(key.text);
  }

  /** The text tells keys apart. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
