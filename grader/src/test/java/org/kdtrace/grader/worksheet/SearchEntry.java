package org.kdtrace.grader.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;

/** Enters what is asked of one query. */
final class SearchEntry {
  private final Student student;
  private final WorkedOperation worked;
  private final OperationKind kind;
  private final Set<Aspect> asked;
  private final List<String> heap = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  SearchEntry(Student student, WorkedOperation worked) {
    this.student = student;
    this.worked = worked;
    this.kind = worked.task().operation().kind();
    this.asked = worked.task().asked();
  }

  void enter() {
    boolean hasQueue = kind == OperationKind.INCREMENTAL && asked.contains(Aspect.HEAP);
    if (hasQueue) {
      heap.add("/");
    }
    for (Step step : worked.answer().steps()) {
      if (step instanceof Step.Visit visit && !hasQueue) {
        student.use("visit", visit.node());
      } else if (step instanceof Step.Prune prune) {
        student.use("prune", prune.node());
      } else if (step instanceof Step.Take take) {
        student.use("take", take.node());
        worked.task().sites().stream()
            .filter(site -> site.name().equals(take.node()))
            .forEach(site -> taken.addAll(Point.labels(site.node().allPoints())));
      } else if (step instanceof Step.Best best) {
        student.use("best", best.point());
      } else if (step instanceof Step.Heap next) {
        arrange(next.items(), hasQueue);
      }
    }
    if (worked.answer().result() instanceof Result.Count count) {
      student.type("[data-key=count]", count.toString());
    } else if (worked.answer().result() instanceof Result.Labels result) {
      report(result.labels());
    }
  }

  private void report(List<String> labels) {
    boolean follows =
        asked.contains(Aspect.BEST)
            || asked.contains(Aspect.HEAP)
            || (kind == OperationKind.STAB && asked.contains(Aspect.VISITS));
    if (labels.isEmpty()) {
      student.pressKey("outcome");
    } else if (!follows) {
      labels.stream()
          .filter(label -> !taken.contains(label))
          .forEach(label -> student.use("report", label));
    }
  }

  private void arrange(List<String> goal, boolean isQueue) {
    if (isQueue) {
      student.pressKey("heap start " + heap.remove(0));
    }
    for (String item : goal) {
      if (!heap.contains(item)) {
        student.use(!isQueue ? "heap" : item.startsWith("/") ? "subtree" : "point", item);
        heap.add(item);
      }
    }
    for (String item : List.copyOf(heap)) {
      if (!goal.contains(item)) {
        student.pressKey("heap Drop " + item);
        heap.remove(item);
      }
    }
    for (int place = 0; place < goal.size(); place++) {
      for (int at = heap.indexOf(goal.get(place)); at > place; at--) {
        student.pressKey("heap Move up " + goal.get(place));
        Collections.swap(heap, at, at - 1);
      }
    }
  }
}
