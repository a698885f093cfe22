package org.kdtrace.grader.worksheet;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.kdtrace.grader.io.Sha256;

/** Finds a student's problems from their id. The worksheet's script does the same sums. */
public final class Variants {
  /** What JavaScript's trim removes, which includes non-breaking spaces. */
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\p{Z}\\x{FEFF}]+|[\\s\\p{Z}\\x{FEFF}]+\\z");

  private Variants() {}

  /** Which of a pool of {@code n} papers a student gets, from 0. */
  public static int indexOf(String assignmentId, String studentId, int n) {
    return Integer.remainderUnsigned(ByteBuffer.wrap(digest(assignmentId, studentId)).getInt(), n);
  }

  /** Stands for an id in the class worksheet. */
  static String tag(String assignmentId, String studentId) {
    return HexFormat.of().formatHex(digest(assignmentId, studentId), 0, 12);
  }

  static String trimmed(String studentId) {
    return PADDING.matcher(studentId).replaceAll("");
  }

  private static byte[] digest(String assignmentId, String studentId) {
    return Sha256.of(assignmentId + "\n" + trimmed(studentId).toLowerCase(Locale.ROOT));
  }
}
