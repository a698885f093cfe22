package org.kdtrace.grader.lti;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;

/** Posts a score once, and says what the platform's answer means. */
public final class ScorePoster {
  private static final String TYPE = "application/vnd.ims.lis.v1.score+json";

  private final Outbound outbound;
  private final AccessTokens tokens;

  public ScorePoster(Tool tool, Outbound outbound, Clock clock) {
    this.outbound = outbound;
    this.tokens = new AccessTokens(tool, outbound, clock);
  }

  public Delivery post(Platform platform, ScorePost score) {
    try {
      URI url = Urls.scores(Urls.secure(score.lineItem(), "The gradebook's address"));
      if (!platform.origins().contains(Urls.origin(url))) {
        return new Delivery.Refused(
            "The gradebook is at an origin that is not registered. The tool's operator can add it with: kdtrace platform allow "
                + platform.id()
                + " --origin "
                + Urls.origin(url));
      }
      Outbound allowed = outbound.within(platform.origins());
      String token = tokens.get(platform, null);
      Outbound.Reply reply = allowed.post(url, token, TYPE, score.json());
      if (reply.status() == 401) {
        reply = allowed.post(url, tokens.get(platform, token), TYPE, score.json());
      }
      return meaning(reply);
    } catch (IOException e) {
      return new Delivery.Postponed("Not sent yet: " + e.getMessage() + ".", Duration.ZERO);
    } catch (LtiException e) {
      return new Delivery.Refused(String.valueOf(e.getMessage()));
    }
  }

  static Delivery meaning(Outbound.Reply reply) {
    int status = reply.status();
    String body = reply.body().toLowerCase(Locale.ROOT);
    if (reply.isSuccess()) {
      return new Delivery.Accepted();
    }
    // Moodle says 409. Canvas says 400, as it does for much else.
    if (status == 409 || (status == 400 && body.contains("timestamp") && body.contains("before"))) {
      return new Delivery.Outdated();
    }
    if (status >= 500
        || status == 429
        || status == 408
        || (status == 403 && body.contains("rate limit"))) {
      return new Delivery.Postponed(
          "Not sent yet: the LMS answered " + status + ".", reply.retryAfter());
    }
    String cause =
        switch (status) {
          case 400 -> "The user may not be a student of this course.";
          case 422 ->
              "The user may not be a student of this course, or the assignment is unpublished or has no attempts left.";
          case 401, 403 -> "The tool may not post scores here. Check its permissions in the LMS.";
          case 404 -> "The gradebook column is gone, or the course has ended.";
          default ->
              status / 100 == 3
                  ? "It redirects, and redirects are not followed."
                  : "Ask its administrator.";
        };
    return new Delivery.Refused("The LMS answered " + status + ". " + cause);
  }
}
