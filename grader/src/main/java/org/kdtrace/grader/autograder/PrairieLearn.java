package org.kdtrace.grader.autograder;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/** Reads data.json and writes results.json, with text and SVG pictures. */
final class PrairieLearn {
  /** A result of more than 1,048,576 bytes fails the job. */
  private static final int MOST_BYTES = 1_000_000;

  private static final int MOST_ERRORS = 20;

  private PrairieLearn() {}

  static byte[] grade(Bundle bundle, Field data, Work work) {
    Outcome outcome = Outcome.of(paper(bundle, data), work, otherVariant(data.get("params"), work));
    MarkedPaper marked = Objects.requireNonNull(outcome.marked());
    List<String> errors =
        Stream.concat(
                outcome.notes().stream(),
                marked.questions().stream()
                    .flatMap(
                        question ->
                            question.troubles().stream()
                                .map(
                                    trouble ->
                                        "Problem " + question.question().id() + ": " + trouble)))
            .limit(MOST_ERRORS)
            .toList();
    // Such a submission is free, so it must say nothing about the answers that could be read.
    return errors.isEmpty()
        ? results(outcome)
        : Report.of(new Outcome(null, errors), null).fit(MOST_BYTES, PrairieLearn::refusal);
  }

  /** A file left over from an earlier variant should not cost an attempt. */
  private static List<String> otherVariant(Field params, Work work) {
    if (!params.isObject() || !params.get("variant").isPresent()) {
      return List.of();
    }
    String own = "variant-" + (params.get("variant").integer(0, Integer.MAX_VALUE) + 1L);
    return work.statedStudent()
            .filter(id -> id.matches("variant-\\d+") && !id.equals(own))
            .isPresent()
        ? List.of(
            "Your file answers another variant of this question. Download the worksheet again, and answer that.")
        : List.of();
  }

  /**
   * The paper that the question showed. The packed copy has any later change of points or rules;
   * the variant's own copy outlasts a pool that was generated anew.
   */
  private static Paper paper(Bundle bundle, Field data) {
    Field params = data.get("params");
    if (!params.isObject() || !params.get("paper").isPresent()) {
      return bundle.paper(
          Math.floorMod(
              data.get("variant_seed").or(0L, seed -> seed.decimal().longValue()), bundle.size()));
    }
    Field variant = params.get("variant");
    return params.get("stamp").text().equals(bundle.stamp())
            && variant.integer(0, Integer.MAX_VALUE) < bundle.size()
        ? bundle.paper(variant.integer(0, bundle.size()))
        : PaperJson.read(params.get("paper").text());
  }

  private static String refusal(Report report) {
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeBooleanField("gradable", false);
          out.writeNumberField("score", 0);
          out.writeArrayFieldStart("format_errors");
          for (String error : report.notes()) {
            out.writeString(error);
          }
          out.writeEndArray();
          out.writeEndObject();
        });
  }

  private static byte[] results(Outcome outcome) {
    return Report.of(outcome, figure -> Optional.of(Picture.svg(figure)))
        .fit(
            MOST_BYTES,
            report ->
                Json.pretty(
                    out -> {
                      out.writeStartObject();
                      out.writeBooleanField("gradable", true);
                      out.writeNumberField("score", outcome.fraction().doubleValue());
                      out.writeArrayFieldStart("tests");
                      for (Report.Part part : report.parts()) {
                        write(out, part);
                      }
                      out.writeEndArray();
                      out.writeEndObject();
                    }));
  }

  private static void write(JsonGenerator out, Report.Part part) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", part.name());
    out.writeNumberField("points", part.question().earned());
    out.writeNumberField("max_points", part.question().question().points());
    out.writeStringField(
        "message",
        part.lines().stream().flatMap(Wrapping::lines).collect(Collectors.joining("\n")));
    if (!part.pictures().isEmpty() && !part.legend().isEmpty()) {
      out.writeStringField("description", "In the pictures, " + part.legend() + ".");
    }
    out.writeArrayFieldStart("images");
    for (Picture picture : part.pictures()) {
      out.writeStartObject();
      out.writeStringField("label", Report.inert(picture.caption()));
      out.writeStringField("url", picture.url());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
