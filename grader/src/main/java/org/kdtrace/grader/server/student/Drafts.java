package org.kdtrace.grader.server.student;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.store.Database;

/**
 * Unsubmitted work. Each browser tab has a row of its own, so no tab can overwrite another's work.
 * Drafts belong to a variant, so an attempt at the same problems starts from the last one's work.
 */
public record Drafts(Database database, Clock clock) {
  static final int MOST_VERSIONS = 12;

  /**
   * What one tab last saved.
   *
   * @param edition counts that tab's saves
   */
  record Version(String tab, long edition) {}

  record Draft(Version version, Instant savedAt, String answer) {}

  /** The latest first. */
  List<Draft> of(Attempt attempt) {
    return database.read(db -> of(db, attempt));
  }

  private static List<Draft> of(Handle db, Attempt attempt) {
    return db.select(
            "select * from draft where student = ? and variant = ? order by saved_at desc, tab",
            attempt.student(),
            attempt.variant())
        .map(
            (row, context) ->
                new Draft(
                    new Version(row.getString("tab"), row.getLong("edition")),
                    Instant.ofEpochMilli(row.getLong("saved_at")),
                    row.getString("answer")))
        .list();
  }

  /**
   * Saves a tab's work, unless a later edition overtook it on the way.
   *
   * @param base the version that the tab started from. It is dropped if it has not changed since.
   * @return the versions that hold other work
   */
  List<Draft> save(Attempt attempt, Version version, Version base, String answer) {
    return database.write(
        db -> {
          Activities.lock(db, attempt.student());
          db.execute(
              """
              insert into draft (student, variant, tab, edition, answer, saved_at) values (?, ?, ?, ?, ?, ?)
              on conflict (student, variant, tab) do update
              set edition = excluded.edition, answer = excluded.answer, saved_at = excluded.saved_at
              where draft.edition < excluded.edition""",
              attempt.student(),
              attempt.variant(),
              version.tab(),
              version.edition(),
              answer,
              clock.millis());
          List<Draft> others = new ArrayList<>();
          for (Draft draft : of(db, attempt)) {
            if (draft.version().tab().equals(version.tab())) {
              continue;
            }
            if (draft.version().equals(base)
                || draft.answer().equals(answer)
                || others.size() == MOST_VERSIONS - 1) {
              db.execute(
                  "delete from draft where student = ? and variant = ? and tab = ?",
                  attempt.student(),
                  attempt.variant(),
                  draft.version().tab());
            } else {
              others.add(draft);
            }
          }
          return others;
        });
  }
}
