package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.Problem;

/** Finds the problem that an answer names. */
final class ProblemIds {
  /** A dash between two digits tells 1-1 from 11. Any other is as good as none. */
  private static final Pattern JOINT = Pattern.compile("(?<!\\d)[-_ ]|[-_ ](?!\\d)");

  private static final Pattern ENDING =
      Pattern.compile("(?: ?\\(\\d++\\))?(?:\\.\\p{L}{1,5}+){0,2}$");
  private static final int MOST_LISTED = 20;

  private final List<Problem> problems;
  private @Nullable Map<String, List<Problem>> loosely;

  ProblemIds(List<Problem> problems) {
    this.problems = problems;
  }

  /** The problem with this id however it is typed, or the only one if no id is given. */
  @Nullable Problem find(@Nullable String id) {
    if (id == null) {
      return problems.size() == 1 ? problems.get(0) : null;
    }
    for (Problem problem : problems) {
      if (problem.id().equals(id)) {
        return problem;
      }
    }
    if (loosely == null) {
      loosely = problems.stream().collect(Collectors.groupingBy(problem -> loose(problem.id())));
    }
    List<Problem> alike = loosely.getOrDefault(loose(id), List.of());
    if (alike.size() > 1) {
      alike = alike.stream().filter(problem -> problem.id().equalsIgnoreCase(id)).toList();
    }
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** The problem whose id ends a file's name, as in {@code ada_nearest.txt}; or null. */
  @Nullable Problem inName(String file) {
    String stem = ENDING.matcher(file.substring(file.lastIndexOf('/') + 1)).replaceFirst("");
    for (int start = Math.max(0, stem.length() - Limit.TEXT.most());
        start < stem.length();
        start++) {
      String id = stem.substring(start);
      // A number after other words is more likely to count copies than problems.
      boolean mayBeId =
          start == 0
              || (!Character.isLetterOrDigit(stem.charAt(start - 1))
                  && id.chars().anyMatch(Character::isLetter));
      if (mayBeId && find(id) != null) {
        return find(id);
      }
    }
    return null;
  }

  private static String loose(String id) {
    return JOINT.matcher(Typography.fold(id)).replaceAll("");
  }

  /** Why an answer with this id belongs to no problem, and the mend. */
  String refusal(@Nullable String id) {
    List<String> ids = problems.stream().map(Problem::id).toList();
    String choices =
        "Use one of: "
            + String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_LISTED)))
            + (ids.size() > MOST_LISTED ? ", and so on." : ".");
    if (id == null) {
      return "this answer does not name its problem. Start it with a line such as \"problem "
          + ids.get(0)
          + "\", or in JSON give \"problem\". "
          + choices;
    }
    if (ids.size() == 1) {
      return "this answers problem "
          + Typography.quote(id)
          + ", but the problem is \""
          + ids.get(0)
          + "\". Mend the id, or check that it is the right file.";
    }
    int number = id.matches("\\d{1,3}") ? Integer.parseInt(id) : 0;
    Optional<String> near =
        number >= 1 && number <= ids.size()
            ? Optional.of(ids.get(number - 1))
            : Spelling.nearest(id, ids);
    return "there is no problem with the id "
        + Typography.quote(id)
        + ". "
        + near.map(meant -> "Did you mean \"" + meant + "\"? ").orElse("")
        + choices;
  }
}
