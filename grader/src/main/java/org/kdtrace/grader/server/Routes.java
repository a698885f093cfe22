package org.kdtrace.grader.server;

import io.javalin.config.RoutesConfig;
import java.time.Clock;
import org.kdtrace.grader.lti.LaunchVerifier;
import org.kdtrace.grader.lti.Outbound;
import org.kdtrace.grader.lti.ScorePoster;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.FreshMarks;
import org.kdtrace.grader.server.course.Gradebook;
import org.kdtrace.grader.server.course.Papers;
import org.kdtrace.grader.server.course.Regrade;
import org.kdtrace.grader.server.guards.Guards;
import org.kdtrace.grader.server.guards.RateLimit;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.instructor.ChoiceRoutes;
import org.kdtrace.grader.server.instructor.InstructorRoutes;
import org.kdtrace.grader.server.instructor.RegradeRoutes;
import org.kdtrace.grader.server.launch.LaunchRoutes;
import org.kdtrace.grader.server.launch.LoginRoutes;
import org.kdtrace.grader.server.launch.Logins;
import org.kdtrace.grader.server.pages.Failures;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.practice.PracticeRoutes;
import org.kdtrace.grader.server.registration.Invites;
import org.kdtrace.grader.server.registration.RegistrationRoutes;
import org.kdtrace.grader.server.scores.ScoreQueue;
import org.kdtrace.grader.server.scores.ScoreSender;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.grader.server.student.Drafts;
import org.kdtrace.grader.server.student.StudentRoutes;
import org.kdtrace.grader.server.student.WorkRoutes;
import org.kdtrace.grader.template.Templates;

/** Builds every part of the server, and gives each its routes. */
final class Routes {
  private final Database database;
  private final ServerOptions options;
  private final Tool tool;
  private final Clock clock;
  private final Outbound outbound = new Outbound();
  private final Pages pages;
  private final Sessions sessions;
  private final Logins logins;
  private final ScoreQueue queue;

  Routes(Database database, ServerOptions options, Tool tool, Templates templates, Clock clock) {
    this.database = database;
    this.options = options;
    this.tool = tool;
    this.clock = clock;
    this.pages = new Pages(templates);
    this.sessions = new Sessions(database, options.callers(), clock);
    this.logins = new Logins(database, clock);
    this.queue = new ScoreQueue(database, clock);
  }

  ScoreSender scoreSender() {
    return new ScoreSender(queue, new ScorePoster(tool, outbound, clock));
  }

  void forgetExpired() {
    sessions.forgetExpired();
    logins.forgetExpired();
  }

  void addTo(RoutesConfig routes) {
    Guards guards = new Guards(tool);
    routes.before(guards::check);
    new Failures(pages).addTo(routes);
    routes.get(
        "/healthz",
        request ->
            request.result(
                database.read(db -> db.select("select 'ok'").mapTo(String.class).one()) + "\n"));
    addLti(routes, guards);
    addCourses(routes);
    if (options.offersPractice()) {
      new PracticeRoutes(pages, options.callers(), clock).addTo(routes);
    } else {
      routes.get(
          "/",
          request ->
              pages.send(
                  request,
                  "message",
                  new Pages.Message("kdtrace", "Open your exercises from your course.")));
    }
  }

  private void addLti(RoutesConfig routes, Guards guards) {
    // A lecture hall has one address, and each launch in it takes up to four of these requests.
    RateLimit rate = new RateLimit(8000, 100, clock);
    routes.before("/lti/*", request -> rate.admit(options.callers().of(request)));
    routes.get(
        Tool.JWKS,
        request -> request.contentType("application/json").result(tool.key().publicJwks()));
    Platforms platforms = new Platforms(database);
    LoginRoutes login = new LoginRoutes(tool, platforms, logins, pages);
    login.addTo(routes);
    new LaunchRoutes(
            login,
            new LaunchVerifier(tool, outbound, clock),
            guards,
            new Activities(database),
            sessions)
        .addTo(routes);
    new RegistrationRoutes(tool, outbound, new Invites(database, clock), platforms, pages)
        .addTo(routes);
  }

  private void addCourses(RoutesConfig routes) {
    int cores = Runtime.getRuntime().availableProcessors();
    // Apart, so that a class that is starting does not hold up one that is handing in.
    Turnstile opening = new Turnstile(cores, 200);
    Turnstile marking = new Turnstile(2 * cores, 200);
    Turnstile staffWork = new Turnstile(Math.max(2, cores / 2), 20);
    Papers papers = new Papers();
    Activities activities = new Activities(database);
    Attempts attempts = new Attempts(database, papers, clock);
    Gradebook gradebook = new Gradebook(database, attempts, queue, new FreshMarks(), clock);
    new StudentRoutes(sessions, activities, attempts, gradebook, pages, opening, marking)
        .addTo(routes);
    new WorkRoutes(sessions, attempts, new Drafts(database, clock), gradebook, marking)
        .addTo(routes);
    new ChoiceRoutes(
            tool, sessions, new Platforms(database), activities, papers, pages, staffWork, clock)
        .addTo(routes);
    InstructorRoutes instructor =
        new InstructorRoutes(sessions, activities, attempts, gradebook, pages, staffWork);
    instructor.addTo(routes);
    new RegradeRoutes(instructor, new Regrade(activities, attempts, gradebook)).addTo(routes);
  }
}
