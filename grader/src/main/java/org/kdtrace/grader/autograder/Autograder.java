package org.kdtrace.grader.autograder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;

/** Marks one submission for a platform. */
public final class Autograder {
  private Autograder() {}

  /**
   * The file that the platform reads its result from.
   *
   * @param context Gradescope's submission_metadata.json or PrairieLearn's data.json
   * @param environment where VPL says who is signed in
   */
  public static byte[] grade(
      Target target,
      Path assignment,
      Path submission,
      @Nullable Path context,
      Map<String, String> environment) {
    Bundle bundle = Bundle.open(assignment);
    Work work = Work.in(submission);
    return switch (target) {
      case GRADESCOPE -> Gradescope.grade(bundle, parts(context, "users"), work);
      case PRAIRIELEARN ->
          PrairieLearn.grade(bundle, parts(context, "params", "variant_seed"), work);
      case VPL -> Vpl.grade(bundle, environment, work);
    };
  }

  /** Some keys of a JSON file. The rest repeats uploads and earlier results, at any size. */
  private static Field parts(@Nullable Path file, String... keys) {
    if (file == null || !Files.exists(file)) {
      return Json.parse("{}");
    }
    try (JsonParser in = new JsonFactory().createParser(file.toFile())) {
      in.nextToken();
      return Json.parse(
          Json.compact(
              out -> {
                out.writeStartObject();
                while (in.nextToken() == JsonToken.FIELD_NAME) {
                  if (List.of(keys).contains(in.currentName())) {
                    out.copyCurrentStructure(in);
                  } else {
                    in.nextToken();
                    in.skipChildren();
                  }
                }
                out.writeEndObject();
              }));
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          file + ": this is not the JSON file that the platform writes. Check --context.");
    }
  }
}
