package org.kdtrace.grader.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.io.Outputs;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.problem.Problem;

/** A set, perhaps edited, laid over an assignment whose problems stay as they were handed out. */
public record Revision(Assignment before, ProblemSet set, Assignment after) {
  /** By the copy of the set in the staff part. */
  public static Revision of(Assignment assignment) {
    Path copy = assignment.layout().set();
    return by(assignment, Inputs.parse(copy, SetReader::stored), copy.toString());
  }

  /** By a set, which errors call by a name. */
  public static Revision by(Assignment assignment, ProblemSet set, String name) {
    Scheme scheme = Inputs.within(name, () -> assignment.scheme().revisedBy(set));
    return new Revision(assignment, set, assignment.under(scheme));
  }

  /** What it changes, in words. */
  public List<String> changes() {
    return before.scheme().changesIn(after.scheme());
  }

  /** The fixed problems whose points or operations differ in the set. Those edits do not apply. */
  public List<String> ignoredProblems() {
    List<String> ids = new ArrayList<>();
    for (Problem given : before.paper(before.seats().get(0)).problems()) {
      Entry entry = set.entry(given.id()).orElseThrow();
      if (entry.recipe() == null
          && !(given.points().equals(entry.problem().points())
              && given.operations().equals(entry.problem().operations()))) {
        ids.add(given.id());
      }
    }
    return ids;
  }

  /** Puts the revision in force, and brings the keys into line. The students' part is untouched. */
  public void save(Workers workers) {
    Layout layout = after.layout();
    workers.map(
        "Keys",
        after.seats(),
        seat -> {
          replaceIfOther(layout.key(seat), after.key(seat, after.paper(seat)));
          return seat;
        });
    replaceIfOther(layout.set(), set.source());
    replaceIfOther(layout.manifest(), after.manifest().text());
  }

  private static void replaceIfOther(Path file, String text) {
    if (!Files.exists(file) || !Inputs.parse(file, text::equals)) {
      Outputs.replace(file, text);
    }
  }
}
