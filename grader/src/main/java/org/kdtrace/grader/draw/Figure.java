package org.kdtrace.grader.draw;

import java.io.IOException;
import java.util.Optional;
import org.kdtrace.grader.io.Utf8Writer;

/** One drawing, of the plane or of a tree. */
public final class Figure {
  private final Scene scene;
  private final String caption;
  private final String description;

  Figure(Scene scene, String caption, String description) {
    this.scene = scene;
    this.caption = caption;
    this.description = description;
  }

  Scene scene() {
    return scene;
  }

  /** A few words to put beside the drawing. Plain text. */
  public String caption() {
    return caption;
  }

  /** What the drawing shows, for a reader who cannot see it. Plain text. */
  public String description() {
    return description;
  }

  /** In CSS pixels. A PNG has more pixels than this, so that it stays sharp. */
  public int width() {
    return scene.width();
  }

  public int height() {
    return scene.height();
  }

  /** An {@code svg} element, for a page. Users' text is escaped. */
  public String svg() {
    return Svg.of(scene, description);
  }

  /** The same for an image of its own, which the page's style sheet cannot reach. */
  public String svgFile() {
    return svg().replaceFirst(" ", " style=\"" + Lettering.AS_WIDE_AS_ARIAL + "\" ");
  }

  public void writeSvg(Utf8Writer page) {
    Svg.write(scene, description, page);
  }

  /** The same picture, or nothing where this Java has no graphics libraries or no fonts. */
  public Optional<byte[]> png() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return Optional.of(Png.of(scene));
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      // Each of these is how some JDK reports a missing module, native library or font.
      return Optional.empty();
    }
  }
}
