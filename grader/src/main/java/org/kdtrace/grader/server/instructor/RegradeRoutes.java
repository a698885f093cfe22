package org.kdtrace.grader.server.instructor;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Regrade;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.set.SetReader;

/** Edits a link's set, shows who would move, and only then replaces the scores. */
public record RegradeRoutes(InstructorRoutes instructor, Regrade regrade) {
  /** A student whose score would change. */
  public record Change(String name, String before, String after) {}

  /**
   * The set being edited.
   *
   * @param previewed whether the changes are those of this source
   * @param trouble why the source was refused, or empty
   */
  public record View(
      String session,
      String title,
      int revision,
      String source,
      boolean previewed,
      List<Change> changes,
      String trouble) {}

  public void addTo(RoutesConfig routes) {
    routes.post("/instructor/regrade", this::edit);
    routes.post("/instructor/regrade/preview", this::preview);
    routes.post("/instructor/regrade/apply", this::apply);
  }

  private void edit(Context request) {
    Activity activity = instructor.activity(request);
    show(request, activity, activity.source(), null, "");
  }

  private void preview(Context request) {
    Activity activity = instructor.activity(request);
    String source = source(request);
    try {
      List<Change> changes =
          instructor
              .staffWork()
              .pass(() -> regrade.preview(activity, SetReader.uploaded(source)))
              .stream()
              .map(
                  move ->
                      new Change(
                          move.student().displayName(),
                          move.before().inWords(),
                          move.after().inWords()))
              .toList();
      show(request, activity, source, changes, "");
    } catch (InvalidInputException e) {
      show(
          request.status(HttpStatus.BAD_REQUEST),
          activity,
          source,
          null,
          String.valueOf(e.getMessage()));
    }
  }

  private void apply(Context request) {
    Activity activity = instructor.activity(request);
    if (new Fields(request).number("revision", 1, Integer.MAX_VALUE) != activity.revision()) {
      throw Regrade.outdated();
    }
    instructor.staffWork().run(() -> regrade.apply(activity, SetReader.uploaded(source(request))));
    instructor.showDashboard(
        request,
        instructor.activities().get(activity.id()),
        "Every attempt is regraded. Scores that changed are being sent to the gradebook.");
  }

  /** A browser sends a form's line ends as CRLF. */
  private static String source(Context request) {
    return new Fields(request).document("source").replace("\r\n", "\n");
  }

  private void show(
      Context request,
      Activity activity,
      String source,
      @Nullable List<Change> changes,
      String trouble) {
    instructor
        .pages()
        .send(
            request,
            "regrade",
            new View(
                Sessions.token(request),
                activity.title(),
                activity.revision(),
                source,
                changes != null,
                changes == null ? List.of() : changes,
                trouble));
  }
}
