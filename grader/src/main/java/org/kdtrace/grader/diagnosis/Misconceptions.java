package org.kdtrace.grader.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kdtrace.collect.Lists;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;

/**
 * The registry of misconceptions. Where two explain an answer equally, the earlier is named first.
 */
public final class Misconceptions {
  private static final List<Misconception> ALL =
      Stream.of(
              NearestIdeas.all(),
              QueueIdeas.all(),
              DeleteIdeas.all(),
              DescentIdeas.all(),
              RangeIdeas.all(),
              BuildIdeas.all())
          .flatMap(List::stream)
          .toList();

  private Misconceptions() {}

  public static List<Misconception> all() {
    return ALL;
  }

  public static Optional<Misconception> named(String id) {
    return ALL.stream().filter(misconception -> misconception.id().equals(id)).findFirst();
  }

  public static List<Misconception> of(Problem problem, OperationKind operation) {
    return Lists.filter(ALL, misconception -> misconception.appliesTo(problem, operation));
  }

  /** Those that apply to any of a problem's operations. */
  public static List<Misconception> of(Problem problem) {
    return ALL.stream().filter(idea -> idea.appliesTo(problem)).toList();
  }
}
