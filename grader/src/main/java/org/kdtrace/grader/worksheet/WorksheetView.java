package org.kdtrace.grader.worksheet;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the worksheet's template is given.
 *
 * @param mode student, class or variants
 * @param problems for reading without JavaScript; none until a student is known
 * @param papers can be listed only once
 */
public record WorksheetView(
    String mode,
    String assignment,
    String title,
    String student,
    String name,
    List<PrintedProblem> problems,
    Iterator<Entry> papers,
    PaperData data,
    String script,
    WorksheetPage.@Nullable Host host) {

  /** A paper as JSON, with the tag of its student's id in a class worksheet. */
  public record Entry(String tag, String json) {}
}
