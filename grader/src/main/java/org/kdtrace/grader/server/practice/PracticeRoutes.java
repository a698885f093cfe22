package org.kdtrace.grader.server.practice;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.answer.AnswerReader;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.generate.Practice;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.guards.Fields;
import org.kdtrace.grader.server.guards.RateLimit;
import org.kdtrace.grader.server.guards.Refusal;
import org.kdtrace.grader.server.guards.Turnstile;
import org.kdtrace.grader.server.pages.Pages;
import org.kdtrace.grader.server.store.Tokens;

/**
 * Practice keeps nothing and reads no course's data. A problem follows from its address, and the
 * server marks only what it made from that address, so it cannot be asked about a graded problem.
 */
public final class PracticeRoutes {
  private static final int LONGEST_ANSWER = 64 << 10;

  private final Pages pages;
  private final Callers callers;
  private final RateLimit rate;

  /** Its own, and narrow, so that practice cannot crowd out graded work. */
  private final Turnstile work =
      new Turnstile(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), 40);

  /** The front page. */
  public record Topics(List<Practice.Topic> topics) {}

  /**
   * What tops the feedback.
   *
   * @param aim the misconception that the next problem is made to expose, or empty
   */
  public record Banner(String next, String aim) {}

  private record Drawn(String topic, String seed, @Nullable Misconception aim) {
    Paper paper() {
      return Generator.practice().paper(topic, "practice/" + seed, aim == null ? null : aim.id());
    }

    String address() {
      return "/practice/" + topic + "?seed=" + seed + (aim == null ? "" : "&aim=" + aim.id());
    }
  }

  public PracticeRoutes(Pages pages, Callers callers, Clock clock) {
    this.pages = pages;
    this.callers = callers;
    this.rate = new RateLimit(2000, 30, clock);
  }

  public void addTo(RoutesConfig routes) {
    routes.get(
        "/", request -> pages.send(request, "topics", new Topics(Generator.practice().topics())));
    routes.get("/practice/{topic}", this::worksheet);
    routes.post("/practice/{topic}", this::mark);
  }

  private Drawn drawn(Context request) {
    rate.admit(callers.of(request));
    String topic = request.pathParam("topic");
    if (Generator.practice().topics().stream().noneMatch(known -> known.id().equals(topic))) {
      throw Refusal.notFound("topic");
    }
    String seed = Objects.requireNonNullElse(request.queryParam("seed"), "");
    Misconception aim =
        Misconceptions.named(String.valueOf(request.queryParam("aim"))).orElse(null);
    return new Drawn(topic, seed.matches("\\w{1,32}") ? seed : "", aim);
  }

  private void worksheet(Context request) {
    Drawn drawn = drawn(request);
    if (drawn.seed().isEmpty()) {
      // The seed is in the address, so that reloading keeps the problem.
      request.redirect(new Drawn(drawn.topic(), Tokens.id(), drawn.aim()).address());
      return;
    }
    work.run(
        () ->
            pages.sendWorksheet(
                request,
                drawn.paper(),
                "",
                "practice.js",
                out -> {
                  out.writeStartObject();
                  out.writeStringField("address", drawn.address());
                  out.writeEndObject();
                }));
  }

  private void mark(Context request) {
    Drawn drawn = drawn(request);
    String answer = new Fields(request).document("answer");
    if (drawn.seed().isEmpty()) {
      throw Refusal.badRequest("The address names no practice problem.");
    }
    if (answer.length() > LONGEST_ANSWER) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "The answer is longer than "
              + LONGEST_ANSWER
              + " characters. Remove the steps that repeat.");
    }
    work.run(
        () -> {
          Paper paper = drawn.paper();
          MarkedPaper marked =
              MarkedPaper.of(
                  paper,
                  AnswerReader.read(answer.getBytes(StandardCharsets.UTF_8), paper.problems()));
          Misconception shown = shown(marked).orElse(null);
          Drawn next = new Drawn(drawn.topic(), Tokens.id(), shown);
          pages.sendFeedback(
              request,
              marked,
              "",
              "practice-banner",
              new Banner(next.address(), shown == null ? "" : shown.title()));
        });
  }

  /** The idea that best explains the answer: a likely one before a possible one. */
  private static Optional<Misconception> shown(MarkedPaper marked) {
    return marked.questions().stream()
        .flatMap(question -> question.assessment().diagnoses().stream())
        .flatMap(List::stream)
        .min(Comparator.comparing(Diagnosis::confidence))
        .map(Diagnosis::misconception);
  }
}
