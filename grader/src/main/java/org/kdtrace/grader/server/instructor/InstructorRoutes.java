package org.kdtrace.grader.server.instructor;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.grading.GradesCsv;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Activity;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Gradebook;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.course.Student;
import org.kdtrace.grader.server.course.Work;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.scores.Outgoing;
import org.kdtrace.grader.server.session.Access;
import org.kdtrace.grader.server.session.Sessions;

/** The class's results on one link. A session names the link, so no other can be asked for. */
public record InstructorRoutes(
    Sessions sessions,
    Activities activities,
    Attempts attempts,
    Gradebook gradebook,
    Pages pages,
    Turnstile staffWork) {
  /**
   * What tops the report or an attempt.
   *
   * @param answer the attempt's answer as it was sent, or empty
   */
  public record Banner(String session, String about, String answer) {}

  public void addTo(RoutesConfig routes) {
    routes.post("/instructor", request -> showDashboard(request, activity(request), ""));
    routes.post("/instructor/settings", this::changeSettings);
    routes.post("/instructor/resend", this::resend);
    routes.post("/instructor/overwrite", this::overwrite);
    routes.post("/instructor/attempt", this::showAttempt);
    routes.post("/instructor/sample", this::showSample);
    routes.post("/instructor/report", this::showReport);
    routes.post("/instructor/grades.csv", this::export);
  }

  Activity activity(Context request) {
    return activities.get(sessions.require(request, Access.Teaching.class).activity());
  }

  void showDashboard(Context request, Activity activity, String news) {
    Map<String, List<Attempt>> all = attempts.ofActivity(activity);
    Map<String, Outgoing> scores = gradebook.queue().ofActivity(activity.id());
    List<Dashboard.Line> lines =
        activities.students(activity).stream()
            .map(
                student ->
                    Dashboard.line(
                        activity,
                        student,
                        all.getOrDefault(student.id(), List.of()),
                        scores.get(student.id())))
            .sorted(Comparator.comparing(line -> !line.troubled()))
            .toList();
    pages.send(
        request,
        "dashboard",
        new Dashboard(
            Sessions.token(request),
            activity.title(),
            news,
            warnings(activity, all),
            SettingsForm.of(activity.settings()),
            lines,
            lines.stream().filter(line -> !line.score().isEmpty()).count(),
            lines.stream().filter(Dashboard.Line::troubled).count()));
  }

  private List<String> warnings(Activity activity, Map<String, List<Attempt>> all) {
    List<String> warnings = new ArrayList<>();
    if (!activity.hasColumn()) {
      warnings.add(
          "The LMS has given this link no gradebook column. Scores are kept here, and are sent once the link accepts grades and is opened again.");
    }
    if (all.values().stream()
        .flatMap(List::stream)
        .anyMatch(attempt -> attempt.isSubmitted() && attempt.revision() < activity.revision())) {
      warnings.add(
          "A regrade is under way, or was cut short. If this stays, regrade again to finish it.");
    }
    Settings settings = activity.settings();
    if (settings.feedback() == FeedbackLevel.FULL
        && settings.attempts() != 1
        && attempts.papers().hasFixedProblems(activity)) {
      warnings.add(
          "This set has fixed problems, which a new attempt cannot replace. Students get hints until their last attempt, and the answers after it.");
    }
    return warnings;
  }

  private void changeSettings(Context request) {
    Activity activity = activity(request);
    gradebook.change(activity, SettingsForm.read(new Fields(request)));
    showDashboard(request, activities.get(activity.id()), "The settings are saved.");
  }

  private void resend(Context request) {
    Activity activity = activity(request);
    int count = gradebook.queue().retry(activity.id());
    showDashboard(
        request,
        activity,
        count + (count == 1 ? " score is" : " scores are") + " being sent again.");
  }

  private void overwrite(Context request) {
    Activity activity = activity(request);
    Student student = activities.student(activity, new Fields(request).required("student"));
    gradebook.overwrite(student);
    showDashboard(
        request,
        activity,
        "The score of " + student.displayName() + " is being sent over the one in the LMS.");
  }

  private void showAttempt(Context request) {
    Activity activity = activity(request);
    // A button has one value, so it holds both the student and the number.
    Matcher named =
        Pattern.compile("(\\w+)/(\\d{1,3})").matcher(new Fields(request).required("attempt"));
    if (!named.matches()) {
      throw Refusal.notFound("attempt");
    }
    Student student = activities.student(activity, named.group(1));
    Attempt attempt = attempts.require(student.id(), Integer.parseInt(named.group(2)));
    Work work = attempts.work(activity, attempt).withFeedback(FeedbackLevel.FULL);
    String about =
        "Attempt "
            + attempt.number()
            + (attempt.isSubmitted()
                ? ", submitted "
                    + Attempt.inWords(attempt.time())
                    + " and recorded as "
                    + attempt.requireGrade().inWords()
                    + "."
                : ", opened "
                    + Attempt.inWords(attempt.time())
                    + " and not submitted. These are its problems.");
    MarkedPaper marked =
        attempt.isSubmitted() ? work.marked() : MarkedPaper.of(work.paper(), Handin.NOTHING);
    pages.sendFeedback(
        request,
        marked,
        student.displayName(),
        "instructor-banner",
        new Banner(Sessions.token(request), about, work.answer()));
  }

  private void showSample(Context request) {
    Activity activity = activity(request);
    Paper sample = staffWork.pass(() -> attempts.papers().sample(activity.source()));
    Paper paper =
        new Paper(sample.assignment(), activity.title(), FeedbackLevel.FULL, sample.questions());
    pages.sendFeedback(
        request,
        MarkedPaper.of(paper, Handin.of(paper.key(null))),
        "Sample",
        "instructor-banner",
        new Banner(Sessions.token(request), "A sample of the problems, answered correctly.", ""));
  }

  private void showReport(Context request) {
    Activity activity = activity(request);
    Banner banner =
        new Banner(
            Sessions.token(request),
            "Each student's "
                + activity.settings().counting()
                + " attempt. Students who never opened the link are not listed.",
            "");
    staffWork.run(
        () ->
            pages.sendReport(
                request,
                new ClassResults(activities, attempts).diagnosed(activity),
                "instructor-banner",
                banner));
  }

  private void export(Context request) {
    Activity activity = activity(request);
    String csv = GradesCsv.text(new ClassResults(activities, attempts).recorded(activity));
    request
        .header("Content-Disposition", "attachment; filename=\"grades.csv\"")
        .contentType("text/csv; charset=utf-8")
        .result(csv);
  }
}
