package org.kdtrace.grader.answer;

import java.util.regex.Pattern;

/** Tells HTML from plain text, without loading the HTML parser. */
final class Markup {
  private static final Pattern OPENS =
      Pattern.compile("\\s*+(?:<[a-zA-Z!?]|[\\[{\\s]++(?:<[a-z]|&(?:quot|nbsp|ldquo);))");
  private static final Pattern JSON = Pattern.compile("\\s*+[\\[{]");
  private static final Pattern TRACES =
      Pattern.compile("(?i)<br ?/?>|</(?:p|div|li)>|&(?:nbsp|gt|quot);");

  private Markup() {}

  static boolean isIn(String text) {
    if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
      return false;
    }
    return OPENS.matcher(text).lookingAt()
        || (!JSON.matcher(text).lookingAt() && TRACES.matcher(text).find());
  }
}
