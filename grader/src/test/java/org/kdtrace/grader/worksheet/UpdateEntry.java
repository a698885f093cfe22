package org.kdtrace.grader.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kdtrace.geometry.Point;
import org.kdtrace.geometry.Side;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.WorkedOperation;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Divider;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Site;
import org.kdtrace.tree.Sketch;

/** Enters one build, insertion or deletion, by the edits that a student would make. */
final class UpdateEntry {
  private final Student student;
  private final WorkedOperation worked;
  private final Problem problem;
  private final Map<String, Site> before = new HashMap<>();
  private final Map<String, Site> after = new HashMap<>();

  UpdateEntry(Student student, WorkedOperation worked) {
    this.student = student;
    this.worked = worked;
    this.problem = worked.task().problem();
    worked.task().sites().forEach(site -> before.put(site.name(), site));
    Site top = worked.effect().tree().top(problem.space().rootCell());
    if (top != null) {
      top.preorder().forEach(site -> after.put(site.path().text(), site));
    }
  }

  private <T> List<T> steps(Class<T> kind) {
    return worked.steps().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  void enter() {
    if (worked.task().asked().contains(Aspect.VISITS)) {
      steps(Step.Visit.class).forEach(visit -> student.use("visit", visit.node()));
    }
    OperationKind kind = worked.task().operation().kind();
    boolean hasPivots = worked.task().structure().hasPivots();
    if (worked.effect().outcome() != null) {
      student.pressKey("outcome");
    } else if (hasPivots && kind == OperationKind.DELETE) {
      replace();
    } else if (hasPivots) {
      steps(Step.Attach.class).forEach(this::attachPivot);
    } else if (kind == OperationKind.BUILD && after.size() == 1) {
      student.pressKey("outcome");
    } else if (kind == OperationKind.BUILD) {
      splitDown(after.get("/"));
    } else if (kind == OperationKind.INSERT) {
      insert();
    } else {
      delete();
    }
  }

  private void attachPivot(Step.Attach attach) {
    student.pressKey("tray " + attach.point()).use("attach", attach.node());
    if (problem.conventions().axisRule() != Conventions.AxisRule.CYCLE) {
      student.press(
          "[data-axis=\"" + ((Divider.Binary) after.get(attach.node()).divider()).axis() + "\"]");
    }
  }

  private void replace() {
    List<Step.Replace> chain = new ArrayList<>(steps(Step.Replace.class));
    for (Step.Replace step : chain) {
      student.use("replace", path(step.node())).use(null, path(step.with()));
    }
    String last = steps(Step.Unlink.class).get(0).point();
    student.use("unlink", path(last));
    Collections.reverse(chain);
    Side ties = problem.conventions().ties();
    for (Step.Replace step : chain) {
      Site site = before.get(step.node());
      if (site.child(ties.branch()) == null && site.node().size() > 2) {
        student
            .use("move", site.path() + ties.opposite().letter())
            .use(null, site.path() + ties.letter());
      }
    }
  }

  private String path(String name) {
    return before.get(name).path().text();
  }

  private String lastVisited() {
    List<Step.Visit> visits = steps(Step.Visit.class);
    return visits.get(visits.size() - 1).node();
  }

  private boolean rebuilds() {
    for (Step.Rebuild rebuild : steps(Step.Rebuild.class)) {
      student.use("rebuild", rebuild.node());
      splitDown(after.get(rebuild.node()));
    }
    return !steps(Step.Rebuild.class).isEmpty();
  }

  private void insert() {
    List<Step.Split> splits = steps(Step.Split.class);
    String path = splits.isEmpty() ? steps(Step.Attach.class).get(0).node() : splits.get(0).node();
    Site old = before.get(path);
    if (!steps(Step.Rebuild.class).isEmpty()) {
      student.use("attach", lastVisited());
      rebuilds();
    } else if (old == null || old.node().isLeaf()) {
      student.use("attach", path);
      splitDown(after.get(path));
    } else {
      String leaf = steps(Step.Attach.class).get(0).node();
      String side = leaf.endsWith("L") ? "R" : "L";
      student.use("split", path);
      fillIn(after.get(path));
      student.press(".side input[value=" + side + "]").press(".form .primary").use("attach", leaf);
      change(path + side);
    }
  }

  private void delete() {
    student.useOnPoint("unlink", lastVisited(), steps(Step.Unlink.class).get(0).point());
    if (rebuilds()) {
      return;
    }
    List<Site> lineage = before.get(lastVisited()).lineage();
    boolean keepsEmptySides = Set.of("pr", "quadtree").contains(problem.structure());
    for (int depth = 0; depth + 1 < lineage.size(); depth++) {
      Site site = lineage.get(depth);
      Site next = lineage.get(depth + 1);
      String path = site.path().text();
      boolean isLeafNow = after.get(path) == null || after.get(path).node().isLeaf();
      if (isLeafNow && !problem.structure().equals("sg")) {
        student.use("merge", path);
        return;
      }
      if (next.node().size() == 1 && !keepsEmptySides) {
        student.use("move", site.child(1 - next.branch()).path().text()).use(null, path);
        if (problem.structure().equals("compressed-pr")) {
          change(path);
        }
        return;
      }
    }
  }

  private void change(String path) {
    student.use("change", path);
    fillIn(after.get(path));
    student.press(".form .primary");
  }

  private void splitDown(Site site) {
    if (site.node().isLeaf()) {
      return;
    }
    student.use("split", site.path().text());
    fillIn(site);
    for (Site child : site.children()) {
      String letters = NodePath.letters(child.branch(), site.divider().branches());
      for (Point point : child.node().allPoints()) {
        for (int level = letters.indexOf('R');
            level >= 0;
            level = letters.indexOf('R', level + 1)) {
          student.press(
              ".side[data-item="
                  + Student.quoted(point.label())
                  + "] [name$=\"-"
                  + level
                  + "\"][value=R]");
        }
      }
    }
    student.press(".form .primary");
    site.children().forEach(this::splitDown);
  }

  /** Where a cut may be left blank, it is typed on every other level. */
  private void fillIn(Site site) {
    Sketch head = Sketch.head(site.divider(), List.of());
    boolean typesCut = !worked.task().structure().impliesCuts() || site.depth() % 2 == 1;
    if (problem.structure().equals("compressed-pr")) {
      student.type("[name=skip]", Objects.requireNonNullElse(head.skip(), ""));
    }
    if (head.axis() != null) {
      student.press("[name=axis][value=\"" + head.axis() + "\"]");
    }
    if (head.cut() != null) {
      student.type("[name=cut]", typesCut ? head.cut().toString() : "");
    }
    if (head.splitter() != null) {
      student.select("[name=splitter]", head.splitter().toString().replaceAll("[() ]", ""));
    }
    for (int axis = 0;
        typesCut && head.center() != null && axis < head.center().dimensions();
        axis++) {
      student.type("[name=center-" + axis + "]", head.center().get(axis).toString());
    }
  }
}
