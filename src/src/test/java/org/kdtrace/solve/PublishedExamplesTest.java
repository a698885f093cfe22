package org.kdtrace.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;

/** The worked examples of the courses, against their published answers. */
class PublishedExamplesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("kdtrace.root", ".."), "..", "shared", "examples");
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  @TestFactory
  Stream<DynamicTest> everyExampleMatches() throws IOException {
    if (!Files.isDirectory(FOLDER)) {
      return Stream.of(
          DynamicTest.dynamicTest(
              "published examples",
              () -> {
                assertThat(Boolean.getBoolean("kdtrace.requireExamples"))
                    .as(FOLDER + " is required but absent")
                    .isFalse();
                assumeTrue(false, FOLDER + " is absent");
              }));
    }
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<Path> examples =
          files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      assertThat(examples).isNotEmpty();
      return examples.stream()
          .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
    }
  }

  private static void check(Path file) throws IOException {
    JsonNode example = MAPPER.readTree(file.toFile());
    Problem problem = ProblemJson.read(example.get("problem").toString());
    JsonNode operations = MAPPER.readTree(TraceJson.text(Solution.of(problem))).get("operations");
    assertThat(operations.size()).isEqualTo(example.get("expected").size());
    for (int i = 0; i < operations.size(); i++) {
      JsonNode actual = operations.get(i);
      String place = file.getFileName() + ", operation " + (i + 1);
      example
          .get("expected")
          .get(i)
          .properties()
          .forEach(entry -> check(place, entry.getKey(), entry.getValue(), actual));
    }
  }

  private static void check(String place, String key, JsonNode expected, JsonNode actual) {
    List<String> visits = steps(actual, "visit", "node");
    switch (key) {
      case "visits" -> assertThat(visits).as(place).isEqualTo(texts(expected));
      case "wrongVisits" -> assertThat(visits).as(place).isNotEqualTo(texts(expected));
      case "visitSet" ->
          assertThat(visits).as(place).containsExactlyInAnyOrderElementsOf(texts(expected));
      case "visitCount" -> assertThat(visits).as(place).hasSize(expected.asInt());
      case "replacements" ->
          assertThat(steps(actual, "replace", "with")).as(place).isEqualTo(texts(expected));
      case "rebuilds" ->
          assertThat(steps(actual, "rebuild", "node")).as(place).hasSize(expected.asInt());
      case "result" -> assertThat(actual.get("result")).as(place).isEqualTo(expected);
      case "resultSet" ->
          assertThat(texts(actual.get("result")))
              .as(place)
              .containsExactlyInAnyOrderElementsOf(texts(expected));
      case "tree" -> checkTree(place + ", tree", expected, actual.get("tree"));
      default -> throw new AssertionError(place + ": unknown expectation " + key);
    }
  }

  private static void checkTree(String place, JsonNode expected, JsonNode actual) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              entry ->
                  checkTree(
                      place + "." + entry.getKey(), entry.getValue(), actual.path(entry.getKey())));
    } else if (place.endsWith(".points")) {
      assertThat(texts(actual)).as(place).containsExactlyInAnyOrderElementsOf(texts(expected));
    } else if (expected.isNumber() && actual.isNumber()) {
      assertThat(actual.decimalValue()).as(place).isEqualByComparingTo(expected.decimalValue());
    } else {
      assertThat(actual.toString()).as(place).isEqualTo(expected.toString());
    }
  }

  private static List<String> steps(JsonNode operation, String kind, String key) {
    return operation
        .get("steps")
        .valueStream()
        .filter(step -> step.get("step").asText().equals(kind))
        .map(step -> step.get(key).asText())
        .toList();
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }
}
