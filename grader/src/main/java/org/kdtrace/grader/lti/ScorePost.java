package org.kdtrace.grader.lti;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.kdtrace.json.Json;

/**
 * One student's score for one column of a gradebook.
 *
 * @param timestamp orders the student's posts. A retry keeps it, so that it cannot replace an edit
 *     that a teacher made meanwhile.
 */
public record ScorePost(
    String lineItem, String subject, BigDecimal given, BigDecimal maximum, Instant timestamp) {
  /** Instant's own text leaves out a fraction of zero, which the standard demands. */
  private static final DateTimeFormatter MILLISECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** There is no comment, since Canvas would add one more with every post. */
  String json() {
    return Json.compact(
        out -> {
          out.writeStartObject();
          out.writeStringField("userId", subject);
          out.writeStringField("timestamp", MILLISECONDS.format(timestamp));
          out.writeNumberField("scoreGiven", given);
          out.writeNumberField("scoreMaximum", maximum);
          out.writeStringField("activityProgress", "Completed");
          out.writeStringField("gradingProgress", "FullyGraded");
          // Without this, each post uses up one of the student's attempts in Canvas.
          out.writeObjectFieldStart("https://canvas.instructure.com/lti/submission");
          out.writeBooleanField("new_submission", false);
          out.writeEndObject();
          out.writeEndObject();
        });
  }
}
