package org.kdtrace.run;

import java.util.List;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Space;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.NodePath;

/** Small pieces of the sentences that explain decisions. */
public final class Words {
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** "A, B and C". A long list is cut short. */
  public static String list(List<?> items) {
    List<String> words =
        Lists.map(items.subList(0, Math.min(items.size(), LONGEST_LIST)), Object::toString);
    if (items.size() > LONGEST_LIST) {
      words.add((items.size() - LONGEST_LIST) + " more");
    }
    if (words.size() < 2) {
      return words.isEmpty() ? "nothing" : words.get(0);
    }
    String last = words.remove(words.size() - 1);
    return String.join(", ", words) + " and " + last;
  }

  /** The words for the sign of a comparison. */
  public static String comparison(int order) {
    return order < 0 ? "less than" : order > 0 ? "more than" : "equal to";
  }

  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "left", "right", or a quadrant's letters. */
  public static String branch(int branch, int branches) {
    return branches == 2
        ? Side.ofBranch(branch).toString()
        : "to " + NodePath.letters(branch, branches);
  }

  /** Which side of a divider a place lies on, and why. */
  public static String side(Location place, Divider divider, Side ties, Space space) {
    if (divider instanceof Divider.Binary cut) {
      String axis = space.axis(cut.axis());
      int order = place.get(cut.axis()).compareTo(cut.cut());
      String compared =
          axis + " = " + place.get(cut.axis()) + " is " + comparison(order) + " " + cut.cut();
      if (order != 0) {
        return compared;
      }
      return divider instanceof Divider.Splitter splitter
          ? compared
              + ", so the other coordinates are compared with the splitter "
              + splitter.at()
              + ", and places up to the splitter go left"
          : compared + ", and equal goes " + ties;
    }
    return place + " is compared with " + divider.describe(space.axes()) + " on every axis";
  }
}
