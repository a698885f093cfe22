package org.kdtrace.grader.marking;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.search.ResultDecision;
import org.kdtrace.solve.Task;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** Spells a student's names for nodes and points as the reference does. */
final class Names {
  private static final String AMBIGUOUS = "";
  private static final Pattern NUMBER =
      Pattern.compile("[\\p{Z}\\p{C}]*+(\\d{1,9})[\\p{Z}\\p{C}]*+");

  private final Task task;

  /** The whole problem's labels, filled when a name is not in the tree. */
  private final Set<String> labels = new HashSet<>();

  /**
   * Labels by their lower case and by their coordinates. Few answers need it, so it is filled late.
   */
  private final Map<String, String> spellings = new HashMap<>();

  Names(Task task) {
    this.task = task;
  }

  @Nullable Site site(String name) {
    return task.directory().site(name);
  }

  /** The node that a step visits, prunes or takes, if it does. */
  @Nullable Site siteOf(@Nullable Step step) {
    if (step instanceof Step.Visit visit) {
      return site(visit.node());
    } else if (step instanceof Step.Prune prune) {
      return site(prune.node());
    }
    return step instanceof Step.Take take ? site(take.node()) : null;
  }

  /** A label, whatever its letter case, or the label of the point at some coordinates. */
  String point(String name) {
    if (name.startsWith("/")) {
      return name.toUpperCase(Locale.ROOT);
    } else if (task.directory().site(name) != null || isLabel(name)) {
      return name;
    }
    if (spellings.isEmpty()) {
      List<Point> present = new ArrayList<>(task.tree().points());
      present.addAll(task.operation().added());
      // A deleted point may have left its place to another, so those present have the last word.
      spellings.putAll(spellings(task.problem().allPoints()));
      spellings.putAll(spellings(present));
    }
    String label = spellings.getOrDefault(name.toLowerCase(Locale.ROOT), AMBIGUOUS);
    return label.equals(AMBIGUOUS) ? name : label;
  }

  private boolean isLabel(String name) {
    if (labels.isEmpty()) {
      labels.addAll(Point.labels(task.problem().allPoints()));
    }
    return labels.contains(name);
  }

  private static Map<String, String> spellings(List<Point> points) {
    Map<String, String> spellings = new HashMap<>();
    for (Point point : points) {
      for (String spelling : List.of(point.label(), point.at().toString())) {
        spellings.merge(
            spelling.toLowerCase(Locale.ROOT),
            point.label(),
            (a, b) -> a.equals(b) ? a : AMBIGUOUS);
      }
    }
    return spellings;
  }

  /** A node, by its path or by a point that it holds. */
  String node(String name) {
    String spelt = point(name);
    Site site = task.directory().site(spelt);
    return site == null ? spelt : site.name();
  }

  /** A point, which in a point tree may also be named by its node's path. */
  private String held(String name) {
    return name.startsWith("/") ? node(name) : point(name);
  }

  Step respell(Step step) {
    if (step instanceof Step.Visit visit) {
      return new Step.Visit(node(visit.node()));
    } else if (step instanceof Step.Prune prune) {
      return new Step.Prune(node(prune.node()));
    } else if (step instanceof Step.Take take) {
      return new Step.Take(node(take.node()));
    } else if (step instanceof Step.Rebuild rebuild) {
      return new Step.Rebuild(node(rebuild.node()));
    } else if (step instanceof Step.Best best) {
      return new Step.Best(held(best.point()));
    } else if (step instanceof Step.Report report) {
      return new Step.Report(held(report.point()));
    } else if (step instanceof Step.Replace replace) {
      return new Step.Replace(node(replace.node()), held(replace.with()));
    } else if (step instanceof Step.Heap heap) {
      boolean onlyPoints = task.operation().kind() == OperationKind.K_NEAREST;
      return new Step.Heap(Lists.map(heap.items(), item -> onlyPoints ? held(item) : point(item)));
    } else if (step instanceof Step.Attach attach) {
      return new Step.Attach(point(attach.point()), attach.node());
    }
    return step;
  }

  Result respell(Result result) {
    List<String> items = ResultDecision.labels(result);
    OperationKind kind = task.operation().kind();
    if (kind == OperationKind.RANGE_COUNT) {
      // A count may have been read as the label that is typed like it, such as a full-width digit.
      Matcher number =
          NUMBER.matcher(
              items.size() == 1 ? Normalizer.normalize(items.get(0), Normalizer.Form.NFKC) : "");
      return number.matches()
          ? new Result.Count(Integer.parseInt(number.group(1)))
          : items.isEmpty() ? new Result.Count(0) : result;
    }
    return new Result.Labels(
        Lists.map(items, item -> kind == OperationKind.STAB ? node(item) : held(item)));
  }

  @Nullable Sketch respell(@Nullable Sketch sketch) {
    if (sketch == null) {
      return null;
    }
    List<@Nullable Sketch> children = new ArrayList<>(2);
    for (Sketch child : sketch.children()) {
      children.add(respell(child));
    }
    List<String> own = Lists.map(sketch.ownLabels(), this::point);
    boolean hasPivots = task.structure().hasPivots();
    // A lone label means the same however it was wrapped.
    if (!own.isEmpty() && !hasPivots && children.stream().allMatch(Objects::isNull)) {
      return Sketch.leaf(own);
    }
    if (sketch.isLeaf()) {
      return own.size() != 1
          ? Sketch.leaf(own)
          : new Sketch(null, null, null, null, null, own.get(0), null, Arrays.asList(null, null));
    }
    return new Sketch(
        sketch.axis(),
        sketch.cut(),
        sketch.splitter(),
        sketch.center(),
        sketch.skip(),
        own.isEmpty() ? null : own.get(0),
        null,
        children);
  }
}
