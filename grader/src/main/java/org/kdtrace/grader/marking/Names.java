package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  private final Map<String, Site> sites = new HashMap<>();
  private final Set<String> labels = new HashSet<>();
  private final Task task;

  /**
   * Labels by their lower case and by their coordinates. Few answers need it, so it is filled late.
   */
  private final Map<String, String> spellings = new HashMap<>();

  Names(Task task) {
    this.task = task;
    for (Site site : task.sites()) {
      sites.put(site.path().text(), site);
      site.node().points().forEach(point -> sites.putIfAbsent(point.label(), site));
    }
    task.problem().allPoints().forEach(point -> labels.add(point.label()));
  }

  @Nullable Site site(String name) {
    return sites.get(name);
  }

  /** A label, whatever its letter case, or the label of the point at some coordinates. */
  String point(String name) {
    if (labels.contains(name) || name.startsWith("/")) {
      return labels.contains(name) ? name : name.toUpperCase(Locale.ROOT);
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
    Site site = sites.get(point(name));
    return site == null ? point(name) : site.name();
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
      return new Step.Heap(
          heap.items().stream().map(item -> onlyPoints ? held(item) : point(item)).toList());
    } else if (step instanceof Step.Attach attach) {
      return new Step.Attach(point(attach.point()), attach.node());
    }
    return step;
  }

  Result respell(Result result) {
    List<String> items = ResultDecision.labels(result);
    OperationKind kind = task.operation().kind();
    if (kind == OperationKind.RANGE_COUNT) {
      boolean isNumber = items.size() == 1 && items.get(0).matches("\\d{1,9}");
      return isNumber
          ? new Result.Count(Integer.parseInt(items.get(0)))
          : items.isEmpty() ? new Result.Count(0) : result;
    }
    return new Result.Labels(
        items.stream().map(item -> kind == OperationKind.STAB ? node(item) : held(item)).toList());
  }

  @Nullable Sketch respell(@Nullable Sketch sketch) {
    if (sketch == null) {
      return null;
    }
    List<@Nullable Sketch> children = new ArrayList<>();
    sketch.children().forEach(child -> children.add(respell(child)));
    List<String> own = sketch.ownLabels().stream().map(this::point).toList();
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
