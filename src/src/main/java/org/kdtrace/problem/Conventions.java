package org.kdtrace.problem;

import java.util.Locale;
import org.kdtrace.geometry.Side;

/** The choices in which courses differ. Each enum prints as the name used in files. */
public record Conventions(
    Preset preset,
    Side ties,
    int firstAxis,
    AxisRule axisRule,
    Split split,
    Median median,
    int bucketSize,
    Slide slide,
    PruneBy pruneBy,
    boolean pruneOnEqual) {

  /** A preset's conventions, with the axis rule that the structure defaults to. */
  public static Conventions of(Preset preset, AxisRule axisRule) {
    boolean byLine = preset == Preset.OPENDSA || preset == Preset.CS223;
    return new Conventions(
        preset,
        Side.RIGHT,
        0,
        axisRule,
        Split.INSERTION,
        Median.LOWER,
        1,
        Slide.CUT_OFF_ONE,
        byLine ? PruneBy.LINE : PruneBy.CELL,
        preset != Preset.KINGSFORD);
  }

  public Conventions withMedian(Median other) {
    return new Conventions(
        preset, ties, firstAxis, axisRule, split, other, bucketSize, slide, pruneBy, pruneOnEqual);
  }

  public Conventions withTies(Side other) {
    return new Conventions(
        preset,
        other,
        firstAxis,
        axisRule,
        split,
        median,
        bucketSize,
        slide,
        pruneBy,
        pruneOnEqual);
  }

  private static String camelCase(Enum<?> constant) {
    StringBuilder id = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int at = id.indexOf("_"); at >= 0; at = id.indexOf("_")) {
      id.deleteCharAt(at).setCharAt(at, Character.toUpperCase(id.charAt(at)));
    }
    return id.toString();
  }

  /** A course whose conventions are known by name. */
  public enum Preset {
    MOUNT,
    KINGSFORD,
    OPENDSA,
    CS223,
    ALGS4;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }

  /** How a node's axis is chosen. Equal extents take the lowest axis. */
  public enum AxisRule {
    CYCLE,
    WIDEST_SPREAD,
    LONGEST_CELL_SIDE;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }

  /** How a point tree is built from a list. */
  public enum Split {
    INSERTION,
    MEDIAN;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }

  /** Which of the two middle points of an even count is the median. */
  public enum Median {
    LOWER,
    UPPER;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }

  /** What a sliding-midpoint tree does when the midpoint leaves one side empty. */
  public enum Slide {
    CUT_OFF_ONE,
    CLAMP;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }

  /** The region that stands for a subtree when a search decides whether to skip it. */
  public enum PruneBy {
    CELL,
    LINE,
    BOX;

    private final String id = camelCase(this);

    @Override
    public String toString() {
      return id;
    }
  }
}
