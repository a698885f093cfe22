package org.kdtrace.grader.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.kdtrace.grader.diagnosis.Assessment;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.Mistake;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.json.Json;

/** What {@code check --json} prints. */
final class MarksJson {
  private static final int DECIMALS = 4;
  private static final BigDecimal NEARLY_ALL =
      BigDecimal.ONE.subtract(BigDecimal.valueOf(1, DECIMALS));

  private MarksJson() {}

  static String text(Assessment assessment, FeedbackLevel level) {
    Marks marks = assessment.marks();
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", Json.FORMAT);
          out.writeStringField("problem", marks.problem().id());
          out.writeNumberField("score", rounded(marks.score(), marks.mistakes().isEmpty()));
          if (marks.needsReview()) {
            out.writeBooleanField("needsReview", true);
          }
          out.writeArrayFieldStart("operations");
          for (int i = 0; i < marks.operations().size(); i++) {
            operation(out, marks.operations().get(i), assessment.diagnoses().get(i), level);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  /** Only faultless work scores 1, however small a mistake is. */
  static BigDecimal rounded(double score, boolean isFaultless) {
    return isFaultless
        ? BigDecimal.ONE
        : BigDecimal.valueOf(score)
            .setScale(DECIMALS, RoundingMode.HALF_UP)
            .min(NEARLY_ALL)
            .stripTrailingZeros();
  }

  private static void operation(
      JsonGenerator out, OperationMarks marks, List<Diagnosis> diagnoses, FeedbackLevel level)
      throws IOException {
    boolean explains = level != FeedbackLevel.SCORE;
    out.writeStartObject();
    out.writeStringField("op", marks.task().operation().kind().toString());
    out.writeNumberField("score", rounded(marks.score().value(), marks.mistakes().isEmpty()));
    out.writeNumberField("weight", BigDecimal.valueOf(marks.weight()).stripTrailingZeros());
    out.writeArrayFieldStart("mistakes");
    for (Mistake mistake : explains ? marks.mistakes() : List.<Mistake>of()) {
      out.writeStartObject();
      out.writeNumberField("step", mistake.step());
      out.writeStringField("aspect", mistake.aspect().toString());
      out.writeStringField(
          "message", level == FeedbackLevel.FULL ? mistake.message() : mistake.hint());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("diagnoses");
    for (Diagnosis diagnosis : explains ? diagnoses : List.<Diagnosis>of()) {
      out.writeStartObject();
      out.writeStringField("id", diagnosis.misconception().id());
      out.writeStringField("confidence", diagnosis.confidence().toString());
      out.writeStringField("title", diagnosis.misconception().title());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
