package org.kdtrace.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.Structure;
import org.kdtrace.trace.Submission;

class SchemasTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Map<String, Schema> SCHEMAS =
      Stream.of("problem", "trace", "submission")
          .collect(Collectors.toMap(name -> name, name -> REGISTRY.getSchema(text(name))));

  private static String text(String name) {
    try (InputStream in =
        SchemasTest.class.getResourceAsStream("/schemas/" + name + ".schema.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertValid(String schema, String json) {
    assertThat(SCHEMAS.get(schema).validate(json, InputFormat.JSON)).as(json).isEmpty();
  }

  @Test
  void realOutputIsValidForEveryStructureAndOperation() {
    for (Structure structure : Structures.all()) {
      Set<OperationKind> seen = EnumSet.noneOf(OperationKind.class);
      Random random = new Random(3);
      for (int round = 0; round < 200 && seen.size() < OperationKind.values().length; round++) {
        Problem problem = new Scenario(structure.id(), random).problem();
        problem = round % 2 == 0 ? problem : asBuild(problem);
        if (seen.addAll(problem.operations().stream().map(Operation::kind).toList())) {
          Solution solution = Solution.of(problem);
          assertValid("problem", ProblemJson.text(problem));
          assertValid("trace", TraceJson.text(solution));
          assertValid(
              "submission", TraceJson.text(new Submission("hw", "s1", List.of(solution.answer()))));
        }
      }
      assertThat(seen).as(structure.id()).containsExactlyInAnyOrder(OperationKind.values());
    }
  }

  private static Problem asBuild(Problem problem) {
    return new Problem(
        "b",
        problem.structure(),
        problem.conventions(),
        problem.space(),
        List.of(),
        List.of(new Operation.Build(problem.points())),
        new Ask(Set.of(Aspect.TREE), Map.of(Aspect.TREE, BigDecimal.TEN)),
        "Build it.");
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("kdtrace.root", ".."), "docs", "formats.md"));
    assertThat(
            Pattern.compile("(?s)```json (problem|trace|submission)(.*?)```")
                .matcher(page)
                .results())
        .hasSize(3)
        .allSatisfy(block -> assertValid(block.group(1), block.group(2)));
  }

  /** Each schema stands alone, so that an editor needs only one file. */
  @Test
  void aSubmissionsAnswersAreTraces() throws IOException {
    JsonNode trace = new ObjectMapper().readTree(text("trace"));
    ObjectNode definitions =
        (ObjectNode) new ObjectMapper().readTree(text("submission")).get("$defs");
    assertThat(definitions.remove("trace").get("properties")).isEqualTo(trace.get("properties"));
    assertThat(definitions).isEqualTo(trace.get("$defs"));
  }

  @Test
  void theProblemSchemaHasTheKeysThatAreRead() throws IOException {
    assertThat(new ObjectMapper().readTree(text("problem")).get("properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(ProblemJson.KEYS);
  }

  /** Each row is a valid document but for the choice in angle brackets. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
      problem ¦ {'format':'kdtrace/<1|2>','operations':[{'op':'find','at':[1]}]}
      problem ¦ {'structure':'<pr|avl>','operations':[{'op':'find','at':[1]}]}
      problem ¦ {'conventions':{'<ties|tie>':'left'},'operations':[{'op':'find','at':[1]}]}
      problem ¦ {'points':[{'label':'<A|/L>','at':['Ada',3]}],'operations':[{'op':'findMin','axis':'y'}]}
      problem ¦ {'ask':['<visits|visit>'],'operations':[{'op':'find','at':[1]}]}
      problem ¦ {'weights':{'tree':<0.5|0>},'operations':[{'op':'find','at':[1]}]}
      problem ¦ {'operations':[<{'op':'find','at':[1]}|>]}
      problem ¦ {'operations':[{'op':'<find|nearest>','at':[1]}]}
      problem ¦ {'operations':[{'op':'kNearest','query':[1],'k':<1|0>}]}
      problem ¦ {'operations':[{'op':'delete'<,'label':'A'|>}]}
      problem ¦ {'operations':[{'op':'incremental','query':[1],'until':'price< = 3|>'}]}
      trace ¦ {'<operations|steps>':[]}
      trace ¦ {'operations':[{'steps':[{'step':'<visit|vist>','node':'A'}]}]}
      trace ¦ {'operations':[{'steps':[{'step':'<prune|best>','node':'A','cell':1}]}]}
      trace ¦ {'operations':[{'steps':[{'step':'replace','node':'A'<,'with':'B'|>}]}]}
      trace ¦ {'operations':[{'steps':[{'step':'heap','items':<[]|'A'>}]}]}
      trace ¦ {'operations':[{'result':<0|-1>}]}
      trace ¦ {'operations':[{'outcome':'<absent|missing>'}]}
      trace ¦ {'operations':[{'tree':{'point':'A','left':<null|'B'>}}]}
      trace ¦ {'operations':[{'tree':{'points':['A']<|,'left':null>}}]}
      trace ¦ {'operations':[{'tree':{'center':[1,1],'children':{'<LL|NW>':null}}}]}
      submission ¦ {'<answers|answer>':[]}
      submission ¦ {'answers':[{<'problem':'p',|>'operations':[]}]}
      submission ¦ {'answers':[{'problem':'p','operations':[{'op':'<find|search>'}]}]}
      """)
  void aBadDocumentIsRejected(String schema, String row) {
    String json = row.replace('\'', '"');
    assertValid(schema, json.replaceAll("<(.*)\\|.*>", "$1"));
    assertThat(SCHEMAS.get(schema).validate(json.replaceAll("<.*\\|(.*)>", "$1"), InputFormat.JSON))
        .isNotEmpty();
  }
}
