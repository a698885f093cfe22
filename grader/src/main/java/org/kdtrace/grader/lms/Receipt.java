package org.kdtrace.grader.lms;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.Text;

/** The text file that Blackboard adds to each attempt. It holds what was typed into the form. */
record Receipt(String text) {
  private static final Pattern USERNAME =
      Pattern.compile("\\A\\s*+[^\\r\\n]{0,500}\\(([^()\\r\\n]+)\\)\\h*(?:\\R|\\z)");
  private static final String FIELD = "\nSubmission Field:";
  private static final String COMMENTS = "\nComments:";
  private static final String FILES = "\nFiles:";

  static Receipt of(Entry entry) {
    try {
      return new Receipt(Text.decode(entry.bytes()));
    } catch (InvalidInputException e) {
      // The attempt's own files can still be marked.
      return new Receipt("");
    }
  }

  /** From the first line, which no student writes. */
  Optional<String> username() {
    Matcher match = USERNAME.matcher(text);
    return match.find() ? Optional.of(match.group(1).strip()) : Optional.empty();
  }

  /** What the student typed in place of, or beside, a file, as HTML. */
  Optional<String> typed() {
    int start = text.indexOf(FIELD);
    if (start < 0) {
      return Optional.empty();
    }
    int end = text.indexOf(COMMENTS, start);
    end = end < 0 ? text.indexOf(FILES, start) : end;
    String field = text.substring(start + FIELD.length(), end < 0 ? text.length() : end).strip();
    return field.isEmpty() || field.startsWith("There is no student submission text")
        ? Optional.empty()
        : Optional.of("<div>" + field + "</div>");
  }

  /** The names of the attempt's files in the download, which are not always in the usual form. */
  List<String> files() {
    int start = text.lastIndexOf(FILES);
    return start < 0
        ? List.of()
        : text.substring(start)
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("Filename:"))
            .map(line -> Listing.printable(line.substring("Filename:".length()).strip()))
            .toList();
  }
}
