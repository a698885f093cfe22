package org.kdtrace.grader.server.student;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Gradebook;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.session.Access;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.json.Json;

/** What the worksheet's script calls. It stays on its page until the server has said yes. */
public record WorkRoutes(
    Sessions sessions, Attempts attempts, Drafts drafts, Gradebook gradebook, Turnstile marking) {
  private static final int LONGEST_ANSWER = 256 << 10;
  private static final int MOST_EDITIONS = 999_999_999;

  public void addTo(RoutesConfig routes) {
    routes.post("/student/load", this::load);
    routes.post("/student/draft", this::save);
    routes.post("/student/submit", this::submit);
  }

  /** The saved versions, the latest first. */
  private void load(Context request) {
    Attempt attempt = attempt(request, sessions.require(request, Access.Working.class));
    reply(request, attempt, drafts.of(attempt));
  }

  private void save(Context request) {
    Access.Working access = sessions.requireEvenIfEnded(request, Access.Working.class);
    Attempt attempt = attempt(request, access);
    List<Drafts.Draft> others = keep(request, attempt);
    // A login that has ended may still write, but not read.
    reply(request, attempt, sessions.hasEnded(request) ? List.of() : others);
  }

  private void submit(Context request) {
    Access.Working access = sessions.requireEvenIfEnded(request, Access.Working.class);
    Attempt attempt = attempt(request, access);
    if (sessions.hasEnded(request)) {
      keep(request, attempt);
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "Your login has ended, so nothing was submitted. Your work is saved: open the exercise from your course again, and submit it there.");
    }
    String answer = answer(request);
    if (marking.pass(() -> gradebook.submit(access.activity(), attempt, answer))
        == Gradebook.Receipt.CLOSED) {
      keep(request, attempt);
      throw new Refusal(
          HttpStatus.CONFLICT,
          "This attempt was already submitted with other answers. The work on this page is saved, but not marked. Reload the page to see where you stand.");
    }
    request.contentType("application/json").result("{\"submitted\":true}");
  }

  private Attempt attempt(Context request, Access.Working access) {
    return attempts.require(
        access.student(), new Fields(request).number("attempt", 1, Settings.MOST_ATTEMPTS));
  }

  private List<Drafts.Draft> keep(Context request, Attempt attempt) {
    Fields fields = new Fields(request);
    String tab = fields.required("tab");
    if (!tab.matches("[\\w-]{1,64}")) {
      throw Refusal.badRequest("The field tab must be up to 64 letters and digits.");
    }
    Drafts.Version base =
        fields
            .optional("baseTab")
            .map(from -> new Drafts.Version(from, fields.number("baseEdition", 0, MOST_EDITIONS)))
            .orElse(new Drafts.Version("", 0));
    return drafts.save(
        attempt,
        new Drafts.Version(tab, fields.number("edition", 1, MOST_EDITIONS)),
        base,
        answer(request));
  }

  private static String answer(Context request) {
    String answer = new Fields(request).document("answer");
    if (answer.isBlank()) {
      throw Refusal.badRequest("The request has no answer.");
    }
    if (answer.length() > LONGEST_ANSWER) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "The answers are longer than "
              + LONGEST_ANSWER
              + " characters. Remove the steps that repeat.");
    }
    return answer;
  }

  private static void reply(Context request, Attempt attempt, List<Drafts.Draft> versions) {
    request
        .contentType("application/json; charset=utf-8")
        .result(
            Json.compact(
                out -> {
                  out.writeStartObject();
                  out.writeBooleanField("submitted", attempt.isSubmitted());
                  out.writeArrayFieldStart("versions");
                  for (Drafts.Draft draft : versions) {
                    out.writeStartObject();
                    out.writeStringField("tab", draft.version().tab());
                    out.writeNumberField("edition", draft.version().edition());
                    out.writeNumberField("savedAt", draft.savedAt().toEpochMilli());
                    out.writeStringField("answer", draft.answer());
                    out.writeEndObject();
                  }
                  out.writeEndArray();
                  out.writeEndObject();
                }));
  }
}
