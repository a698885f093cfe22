package org.kdtrace.grader.server.instructor;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.io.Text;
import org.kdtrace.grader.lti.DeepLink;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Papers;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.session.Access;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;

/** Deep linking: an instructor picks or uploads a set, and the platform gets a link to it. */
public record ChoiceRoutes(
    Tool tool,
    Sessions sessions,
    Platforms platforms,
    Activities activities,
    Papers papers,
    Pages pages,
    Turnstile staffWork,
    Clock clock) {
  private static final String OWN = "own";
  private static final int LONGEST_TITLE = 200;

  /** A bundled set. */
  public record Offer(String name, String title, int problems, String points) {}

  /**
   * The form, with what was entered if it has to be mended.
   *
   * @param trouble why the choice was refused, or empty
   */
  public record View(
      String session,
      List<Offer> offers,
      String chosen,
      String title,
      SettingsForm settings,
      String trouble) {}

  public void addTo(RoutesConfig routes) {
    routes.post("/choose", this::offer);
    routes.post("/choose/link", this::link);
  }

  private void offer(Context request) {
    sessions.require(request, Access.Choosing.class);
    show(
        request,
        BundledSets.names().get(0),
        "",
        new Settings(3, FeedbackLevel.FULL, Settings.Counting.BEST),
        "");
  }

  private void show(
      Context request, String chosen, String title, Settings settings, String trouble) {
    List<Offer> offers =
        BundledSets.names().stream()
            .map(
                name -> {
                  ProblemSet set = BundledSets.get(name);
                  return new Offer(
                      name, set.title(), set.entries().size(), Decimals.plain(set.maximum()));
                })
            .toList();
    pages.send(
        request,
        "choose",
        new View(
            Sessions.token(request), offers, chosen, title, SettingsForm.of(settings), trouble));
  }

  private void link(Context request) throws IOException {
    Access.Choosing access = sessions.require(request, Access.Choosing.class);
    Fields fields = new Fields(request);
    Settings settings = SettingsForm.read(fields);
    String chosen = fields.required("set");
    String given = fields.optional("title").orElse("").strip();
    ProblemSet set;
    try {
      set = chosen.equals(OWN) ? uploaded(request) : usable(BundledSets.get(chosen));
    } catch (InvalidInputException e) {
      show(
          request.status(HttpStatus.BAD_REQUEST),
          chosen,
          given,
          settings,
          String.valueOf(e.getMessage()));
      return;
    }
    String title = given.isEmpty() ? set.title() : given;
    title = title.substring(0, Math.min(title.length(), LONGEST_TITLE));
    DeepLink link =
        new DeepLink(
            activities.addExercise(access.platform(), title, set.source(), settings),
            title,
            set.maximum());
    String response =
        link.response(
            tool,
            platforms.find(access.platform()).orElseThrow(),
            access.deployment(),
            access.selection(),
            clock.instant());
    pages.sendLeaving(
        request,
        "onward",
        new Pages.Form(access.selection().returnUrl().toString(), Map.of("JWT", response)));
  }

  private ProblemSet uploaded(Context request) throws IOException {
    UploadedFile file = request.isMultipartFormData() ? request.uploadedFile("file") : null;
    if (file == null || file.filename().isEmpty()) {
      throw new InvalidInputException(
          "Choose the YAML file of your set, or one of the ready sets.");
    }
    try (InputStream in = file.content()) {
      String yaml = Database.storable(Text.decode(in.readAllBytes()));
      return Inputs.within(
          file.filename(), () -> usable(staffWork.pass(() -> SetReader.uploaded(yaml))));
    }
  }

  /** A set that cannot be generated is refused now, and not when the first student comes. */
  private ProblemSet usable(ProblemSet set) {
    staffWork.run(() -> papers.sample(set.source()));
    return set;
  }
}
