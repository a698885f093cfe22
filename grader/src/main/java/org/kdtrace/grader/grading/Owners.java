package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/**
 * Finds whose a file is when no LMS says so. Its folder or name decides, and else the student whom
 * it names. That a file names somebody else is for {@link Concerns} to flag.
 */
record Owners(Roster roster, List<String> problemIds) {
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** A shorter number in a name is more likely the homework's than a student's. */
  private static final Pattern TELLING = Pattern.compile("\\d{4,}|(?=.*\\p{L}).{2,}");

  private static final int MOST_WORDS = 12;

  /**
   * The students whom a file's place names outright, the outermost folder's first.
   *
   * @param hints the file's name without its ending, then its folders from the inside out
   */
  List<Student> byPlace(List<String> hints) {
    List<Student> found = new ArrayList<>();
    for (String hint : hints) {
      boolean namesProblem =
          hints.size() > 1
              && hint.equals(hints.get(0))
              && (problemIds.contains(hint) || hint.matches("\\d{1,2}"));
      Optional<Student> student = find(hint);
      if (student.isPresent() && !(namesProblem && find(hints.get(1)).isPresent())) {
        found.remove(student.get());
        found.add(0, student.get());
      }
    }
    return found;
  }

  /** The students whose ids or full names stand in a longer name, as in {@code hw3_ada}. */
  List<Student> byWords(List<String> hints) {
    Set<Student> found = new LinkedHashSet<>();
    for (String hint : hints) {
      List<MatchResult> breaks =
          BREAK.matcher(" " + hint + " ").results().limit(MOST_WORDS).toList();
      int from = 0;
      while (from < breaks.size() - 1) {
        int next = from + 1;
        // The longest run of words wins, so that ann-lee is not also ann.
        for (int to = breaks.size() - 1; to > from; to--) {
          String words = hint.substring(breaks.get(from).end() - 1, breaks.get(to).start() - 1);
          Optional<Student> student =
              TELLING.matcher(words).matches() && !problemIds.contains(words)
                  ? roster
                      .withId(words)
                      .or(() -> BREAK.matcher(words).find() ? named(words) : Optional.empty())
                  : Optional.empty();
          if (student.isPresent()) {
            found.add(student.get());
            next = to;
            break;
          }
        }
        from = next;
      }
    }
    return List.copyOf(found);
  }

  /** How many of the outermost folders all files lie in, given the hints of each. */
  static int sharedFolders(List<List<String>> files) {
    for (int depth = 0; ; depth++) {
      Set<String> names = new HashSet<>();
      for (List<String> hints : files) {
        names.add(depth + 1 < hints.size() ? hints.get(hints.size() - 1 - depth) : "");
      }
      if (names.size() != 1 || names.contains("")) {
        return depth;
      }
    }
  }

  /** By id, by another identifier, or by a full name that only one student has. */
  Optional<Student> find(String text) {
    return roster.find(text).or(() -> named(text));
  }

  private Optional<Student> named(String name) {
    List<Student> named = roster.named(name);
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }
}
