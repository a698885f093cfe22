package org.kdtrace.grader.server.student;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Grade;
import org.kdtrace.grader.server.course.Gradebook;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.course.Student;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.scores.Outgoing;
import org.kdtrace.grader.server.session.Access;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.server.store.Tokens;

/** The pages that a student sees. */
public record StudentRoutes(
    Sessions sessions,
    Activities activities,
    Attempts attempts,
    Gradebook gradebook,
    Pages pages,
    Turnstile opening,
    Turnstile marking) {
  /** A submitted attempt, as a button. */
  public record Past(int number, String score) {}

  /**
   * What tops a student's feedback.
   *
   * @param next the attempt that the student can work on, or 0
   */
  public record Banner(
      String session,
      int shown,
      List<Past> past,
      List<String> standing,
      int next,
      String nextLabel) {}

  public void addTo(RoutesConfig routes) {
    routes.post("/student", request -> serve(request, opening, this::home));
    routes.post("/student/start", request -> serve(request, opening, this::start));
    routes.post("/student/feedback", request -> serve(request, marking, this::feedback));
  }

  private record Visit(Context request, Activity activity, Student student) {
    int attemptNumber() {
      return new Fields(request).number("attempt", 1, Settings.MOST_ATTEMPTS);
    }
  }

  private void serve(Context request, Turnstile turnstile, Consumer<Visit> page) {
    Access.Working access = sessions.require(request, Access.Working.class);
    Activity activity = activities.get(access.activity());
    turnstile.run(
        () ->
            page.accept(
                new Visit(request, activity, activities.student(activity, access.student()))));
  }

  /** The open attempt, or else the last one's feedback. */
  private void home(Visit visit) {
    attempts.open(visit.activity(), visit.student(), 1);
    List<Attempt> all = attempts.of(visit.student().id());
    Attempt last = all.get(all.size() - 1);
    if (last.isSubmitted()) {
      showFeedback(visit, last);
    } else {
      showWorksheet(visit, last);
    }
  }

  private void start(Visit visit) {
    attempts.open(visit.activity(), visit.student(), visit.attemptNumber());
    home(visit);
  }

  private void feedback(Visit visit) {
    Attempt attempt = attempts.require(visit.student().id(), visit.attemptNumber());
    if (!attempt.isSubmitted()) {
      throw new Refusal(HttpStatus.CONFLICT, "This attempt has not been submitted.");
    }
    showFeedback(visit, attempt);
  }

  private void showWorksheet(Visit visit, Attempt attempt) {
    Settings settings = visit.activity().settings();
    pages.sendWorksheet(
        visit.request(),
        attempts.work(visit.activity(), attempt).paper(),
        visit.student().name(),
        "student.js",
        out -> {
          out.writeStartObject();
          out.writeStringField("session", Sessions.token(visit.request()));
          out.writeNumberField("attempt", attempt.number());
          out.writeStringField("tab", Tokens.id());
          out.writeStringField(
              "about",
              position(settings, attempt)
                  + (settings.attempts() == 1
                      ? ""
                      : " Your " + settings.counting() + " score counts."));
          out.writeEndObject();
        });
  }

  private static String position(Settings settings, Attempt attempt) {
    return "Attempt "
        + attempt.number()
        + (settings.attempts() == 0 ? "" : " of " + Math.max(settings.attempts(), attempt.number()))
        + ".";
  }

  private void showFeedback(Visit visit, Attempt attempt) {
    Activity activity = visit.activity();
    FeedbackLevel level = attempts.show(activity, visit.student(), attempt);
    MarkedPaper marked = gradebook.marked(activity, attempt, level);
    List<Attempt> all = attempts.of(visit.student().id());
    Attempt last = all.get(all.size() - 1);
    List<String> standing = new ArrayList<>();
    standing.add(
        position(activity.settings(), attempt)
            + " Submitted "
            + Attempt.inWords(attempt.time())
            + ".");
    standing.add(counted(visit, all));
    if (!Grade.of(marked).inWords().equals(attempt.requireGrade().inWords())) {
      standing.add(
          "The marking has changed since. The recorded score, "
              + attempt.requireGrade().inWords()
              + ", stands until your instructor regrades.");
    }
    if (level != activity.settings().feedback()) {
      standing.add("The answers are held back while you can still submit these problems.");
    }
    int next =
        !last.isSubmitted()
            ? last.number()
            : activity.settings().allowsAttemptAfter(last.number()) ? last.number() + 1 : 0;
    String label =
        !last.isSubmitted()
            ? "Go on with attempt " + next
            : "Start attempt "
                + next
                + (attempts.givesNewProblems(activity, visit.student(), last)
                    ? " with new problems"
                    : " on the same problems");
    List<Past> past =
        all.stream()
            .filter(Attempt::isSubmitted)
            .map(each -> new Past(each.number(), each.requireGrade().inWords()))
            .toList();
    pages.sendFeedback(
        visit.request(),
        marked,
        visit.student().name(),
        "student-banner",
        new Banner(Sessions.token(visit.request()), attempt.number(), past, standing, next, label));
  }

  private String counted(Visit visit, List<Attempt> all) {
    Settings settings = visit.activity().settings();
    String score =
        "Your "
            + (settings.attempts() == 1 ? "" : settings.counting() + " ")
            + "score, "
            + settings.counted(all).orElseThrow().requireGrade().inWords()
            + ", ";
    if (!visit.activity().hasColumn()) {
      return score + "is recorded.";
    }
    return score
        + switch (gradebook
            .queue()
            .of(visit.student().id())
            .map(Outgoing::state)
            .orElse(Outgoing.State.WAITING)) {
          case SENT -> "was sent to the gradebook.";
          case WAITING -> "is recorded and on its way to the gradebook.";
          case OUTDATED -> "is recorded.";
          case FAILED ->
              "is recorded, but the gradebook did not take it. Your instructor can send it again.";
        };
  }
}
