package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kdtrace.geometry.Point;
import org.kdtrace.json.ConventionsJson;
import org.kdtrace.json.Field;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.problem.Ask;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Words;
import org.kdtrace.structure.Structure;

/**
 * What a problem takes from three layers, each overriding those before it.
 *
 * @param set the whole set
 * @param body what stands under {@code random} or {@code problem}, or in a problem's file
 * @param item the entry in the list of problems
 */
record Terms(Field set, Field body, Field item, String usualId) {
  /** A key of the body, which is absent if the body is only a list of operations. */
  Field own(String key) {
    return body.isObject() ? body.get(key) : item.get("").get(key);
  }

  private Field nearest(String key) {
    return item.get(key).isPresent() ? item.get(key) : own(key);
  }

  Conventions conventions(Structure structure) {
    return ConventionsJson.read(
        structure, set.get("conventions"), own("conventions"), item.get("conventions"));
  }

  String title(List<OperationKind> kinds) {
    return item.get("title").or(Words.list(kinds.stream().distinct().toList()), Field::name);
  }

  Problem problem(
      Structure structure,
      Space space,
      List<Point> points,
      List<Operation> operations,
      List<OperationKind> kinds) {
    return new Problem(
        nearest("id").or(usualId, SetReader::id),
        structure.id(),
        conventions(structure),
        space,
        points,
        operations,
        ask(structure, kinds),
        nearest("text").or("", text -> text.text().strip()));
  }

  /** The set's aspects hold for the problems that have any of them. Weights add up by aspect. */
  private Ask ask(Structure structure, List<OperationKind> kinds) {
    Ask common = ProblemJson.ask(set.get("ask"), set.get("weights"));
    Map<Aspect, BigDecimal> weights = new EnumMap<>(Aspect.class);
    weights.putAll(common.weights());
    weights.putAll(ProblemJson.ask(own("ask"), own("weights")).weights());
    Ask own = ProblemJson.ask(nearest("ask"), item.get("weights"));
    weights.putAll(own.weights());
    boolean inherits =
        own.aspects().isEmpty()
            && kinds.stream()
                .anyMatch(kind -> !Collections.disjoint(structure.aspects(kind), common.aspects()));
    return new Ask(inherits ? common.aspects() : own.aspects(), weights);
  }
}
