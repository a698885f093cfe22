package org.kdtrace.grader.answer;

import static org.kdtrace.grader.answer.CleanSubmission.expect;
import static org.kdtrace.grader.answer.CleanSubmission.surprise;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Limit;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.Sketch;

/** One answer of a {@link CleanSubmission}, with its keys in the usual order. */
final class CleanOperations {
  /** Below the limits on the length of a name and on the levels of a tree. */
  private static final int DEEPEST = 100;

  private static final String[] SIDES = {"left", "right"};

  private final JsonParser in;
  private final Problem problem;

  /** Each label to itself, so that the answer shares the problem's strings. */
  private final Map<String, String> labels = new HashMap<>(32);

  private @Nullable String key;

  CleanOperations(JsonParser in, Problem problem) {
    this.in = in;
    this.problem = problem;
    for (Point point : problem.allPoints()) {
      labels.put(point.label(), point.label());
    }
  }

  List<OperationTrace> all() throws IOException {
    expect(in.nextToken() == JsonToken.START_ARRAY);
    List<OperationTrace> operations = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      expect(operations.size() < problem.operations().size());
      operations.add(operation(problem.operations().get(operations.size()).kind()));
    }
    return operations;
  }

  private OperationTrace operation(OperationKind kind) throws IOException {
    expect(in.isExpectedStartObjectToken() && kind.toString().equals(text("op")));
    expect("steps".equals(in.nextFieldName()) && in.nextToken() == JsonToken.START_ARRAY);
    List<Step> steps = new ArrayList<>(32);
    while (in.nextToken() == JsonToken.START_OBJECT) {
      steps.add(step());
      expect(in.nextToken() == JsonToken.END_OBJECT);
    }
    expect(in.hasToken(JsonToken.END_ARRAY));
    key = in.nextFieldName();
    Result result = has("result") ? then(result()) : null;
    Outcome outcome = has("outcome") ? then(outcome()) : null;
    WrittenTree tree = has("tree") ? then(new WrittenTree(sketch(0))) : null;
    expect(key == null);
    return new OperationTrace(kind, steps, result, tree, outcome);
  }

  private boolean has(String optional) {
    return optional.equals(key);
  }

  /** Moves on to the key after a value. */
  private <T> T then(T value) throws IOException {
    key = in.nextFieldName();
    return value;
  }

  private Step step() throws IOException {
    return switch (text("step")) {
      case "visit" -> new Step.Visit(name(text("node")));
      case "prune" -> new Step.Prune(name(text("node")));
      case "take" -> new Step.Take(name(text("node")));
      case "rebuild" -> new Step.Rebuild(name(text("node")));
      case "best" -> new Step.Best(name(text("point")));
      case "replace" -> new Step.Replace(name(text("node")), name(text("with")));
      case "heap" -> {
        expect("items".equals(in.nextFieldName()));
        in.nextToken();
        yield new Step.Heap(names());
      }
      default -> throw surprise();
    };
  }

  private Result result() throws IOException {
    return in.nextToken() == JsonToken.START_ARRAY
        ? new Result.Labels(names())
        : new Result.Count(whole(Limit.POINTS.most()));
  }

  private Outcome outcome() throws IOException {
    String text = in.nextTextValue();
    for (Outcome outcome : Outcome.values()) {
      if (outcome.toString().equals(text)) {
        return outcome;
      }
    }
    throw surprise();
  }

  /** A tree of points, or one of leaves under cuts at whole numbers. */
  private @Nullable Sketch sketch(int depth) throws IOException {
    if (in.nextToken() == JsonToken.VALUE_NULL) {
      return null;
    }
    expect(in.isExpectedStartObjectToken() && depth < DEEPEST);
    key = in.nextFieldName();
    if (has("points")) {
      in.nextToken();
      List<String> points = then(names());
      expect(!points.isEmpty() && key == null);
      return Sketch.leaf(points);
    }
    String point = has("point") ? then(name(in.nextTextValue())) : null;
    Integer axis = has("axis") ? then(nextWhole(problem.space().dimensions() - 1)) : null;
    Coordinate cut = has("cut") ? then(Coordinate.of(nextWhole(Integer.MAX_VALUE))) : null;
    List<@Nullable Sketch> children = new ArrayList<>(2);
    for (String side : SIDES) {
      expect(has(side));
      children.add(sketch(depth + 1));
      key = in.nextFieldName();
    }
    expect(key == null);
    return new Sketch(axis, cut, null, null, null, point, null, children);
  }

  private int nextWhole(int most) throws IOException {
    in.nextToken();
    return whole(most);
  }

  private int whole(int most) throws IOException {
    expect(
        in.hasToken(JsonToken.VALUE_NUMBER_INT)
            && in.getTextCharacters()[in.getTextOffset()] != '-'
            && in.getIntValue() <= most);
    return in.getIntValue();
  }

  private String text(String name) throws IOException {
    expect(name.equals(in.nextFieldName()) && in.nextToken() == JsonToken.VALUE_STRING);
    return in.getText();
  }

  private List<String> names() throws IOException {
    expect(in.isExpectedStartArrayToken());
    List<String> names = new ArrayList<>();
    while (in.nextToken() == JsonToken.VALUE_STRING) {
      names.add(name(in.getText()));
    }
    expect(in.hasToken(JsonToken.END_ARRAY));
    return names;
  }

  /** One of the problem's labels, spelt exactly, or a path. */
  private String name(@Nullable String text) throws IOException {
    String label = labels.get(text);
    if (label != null) {
      return label;
    } else if (text == null || !isPath(text)) {
      throw surprise();
    }
    return text;
  }

  private static boolean isPath(String text) {
    boolean isPath = text.startsWith("/") && text.length() <= DEEPEST;
    for (int i = 1; isPath && i < text.length(); i++) {
      isPath = text.charAt(i) == 'L' || text.charAt(i) == 'R';
    }
    return isPath;
  }
}
