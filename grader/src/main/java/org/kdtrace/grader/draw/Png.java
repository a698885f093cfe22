package org.kdtrace.grader.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.GlyphVector;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a scene's still picture with Java2D. Nothing else in the package loads AWT. */
final class Png {
  private static final double SCALE = 1.5;
  private static final double MOST_PIXELS = 2e6;

  private Png() {}

  static byte[] of(Scene scene) throws IOException {
    double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / scene.width() / scene.height()));
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(scene.width() * scale),
            (int) Math.ceil(scene.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(scale, scale);
      scene.layers().forEach(layer -> layer(graphics, scene, layer));
    } finally {
      graphics.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default cache is a temporary file, which a sandbox may refuse.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static void layer(Graphics2D graphics, Scene scene, Scene.Layer layer) {
    Ink ink = layer.ink();
    Pen pen = ink.pen();
    graphics.setClip(ink.isClipped() ? outline(graphics, scene.clip(), pen) : null);
    float[] dashes = pen.dash() == 0 ? null : new float[] {pen.dash(), 3};
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    for (int i = 0; i < layer.size(); i++) {
      if (layer.cue(i).lasts()) {
        java.awt.Shape outline = outline(graphics, layer.shape(i), pen);
        boolean isText = pen.fontSize() > 0;
        paint(graphics, outline, isText ? pen.stroke() : pen.fill(), !isText);
        paint(graphics, outline, isText ? pen.fill() : pen.stroke(), isText);
      }
    }
  }

  private static void paint(Graphics2D graphics, java.awt.Shape outline, int rgb, boolean fills) {
    if (rgb == Pen.NONE) {
      return;
    }
    graphics.setColor(new Color(rgb));
    if (fills) {
      graphics.fill(outline);
    } else {
      graphics.draw(outline);
    }
  }

  private static java.awt.Shape outline(Graphics2D graphics, Shape shape, Pen pen) {
    if (shape instanceof Shape.Line line) {
      return new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2());
    } else if (shape instanceof Shape.Disc disc) {
      double radius = disc.radius();
      return new Ellipse2D.Double(disc.x() - radius, disc.y() - radius, 2 * radius, 2 * radius);
    } else if (shape instanceof Shape.Box box) {
      double arc = 2.0 * box.corner();
      return new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }
    return text(graphics, (Shape.Label) shape, pen);
  }

  /** The machine's font may be wider than the layout assumed, and is then narrowed to fit. */
  private static java.awt.Shape text(Graphics2D graphics, Shape.Label label, Pen pen) {
    Font font = new Font(Font.SANS_SERIF, pen.bold() ? Font.BOLD : Font.PLAIN, pen.fontSize());
    GlyphVector glyphs = font.createGlyphVector(graphics.getFontRenderContext(), label.text());
    double width = glyphs.getLogicalBounds().getWidth();
    double narrowing = Math.min(1, Lettering.width(label.text(), pen) / Math.max(1, width));
    return new java.awt.geom.AffineTransform(
            narrowing, 0, 0, 1, label.x() - narrowing * width / 2, label.y())
        .createTransformedShape(glyphs.getOutline());
  }
}
