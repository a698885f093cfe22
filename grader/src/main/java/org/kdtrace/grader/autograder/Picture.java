package org.kdtrace.grader.autograder;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.kdtrace.grader.draw.Figure;

/** A figure as a data URL, the only way in which these platforms show one. */
public record Picture(String url, String caption, String description) {
  public static Picture svg(Figure figure) {
    return of(figure, "svg+xml", figure.svgFile().getBytes(StandardCharsets.UTF_8));
  }

  /** None where Java has no fonts. */
  static Optional<Picture> png(Figure figure) {
    return figure.png().map(bytes -> of(figure, "png", bytes));
  }

  private static Picture of(Figure figure, String type, byte[] bytes) {
    return new Picture(
        "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes),
        figure.caption(),
        figure.description());
  }
}
