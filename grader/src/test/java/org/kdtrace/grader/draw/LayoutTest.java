package org.kdtrace.grader.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Task;
import org.kdtrace.tree.Directory;
import org.kdtrace.tree.Sketch;

class LayoutTest {
  private static final List<Figure> FIGURES = new ArrayList<>();

  static {
    List<Problem> problems = new ArrayList<>(Samples.awkward());
    problems.addAll(Samples.everyKind(1));
    problems.addAll(Samples.everyKind(2));
    for (Problem problem : problems) {
      Marks marks = Marker.mark(problem, Samples.slip(problem, 3));
      FIGURES.addAll(Figures.blank(problem).figures());
      for (int i = 0; i < problem.operations().size(); i++) {
        FIGURES.addAll(Figures.marked(marks, i, FeedbackLevel.FULL).figures());
        FIGURES.addAll(Figures.after(marks, i, FeedbackLevel.FULL).figures());
      }
    }
  }

  static <T extends Shape> List<T> shapes(Figure figure, Class<T> type, Ink... inks) {
    return Stream.of(inks)
        .flatMap(ink -> figure.scene().layers().stream().filter(layer -> layer.ink() == ink))
        .flatMap(
            layer ->
                IntStream.range(0, layer.size())
                    .filter(i -> layer.cue(i).lasts())
                    .mapToObj(layer::shape))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** From the top of the capitals to below the baseline. */
  private static List<Shape.Box> texts(Figure figure) {
    List<Shape.Box> boxes = new ArrayList<>();
    for (Ink ink : Ink.values()) {
      for (Shape.Label label : shapes(figure, Shape.Label.class, ink)) {
        int width = Lettering.width(label.text(), ink.pen());
        int rise = ink.pen().fontSize() * 3 / 4;
        boxes.add(new Shape.Box(label.x() - width / 2, label.y() - rise, width, rise + 2));
      }
    }
    return boxes;
  }

  private static void assertApart(Figure figure, List<Shape.Box> boxes) {
    List<Shape.Box> covering = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      if (boxes.subList(0, i).stream().anyMatch(overlapping(boxes.get(i)))) {
        covering.add(boxes.get(i));
      }
    }
    assertThat(covering).as(figure.description()).isEmpty();
  }

  @Test
  void noTextOverlapsOtherTextOrLeavesTheFigure() {
    assertThat(FIGURES).hasSizeGreaterThan(700);
    for (Figure figure : FIGURES) {
      List<Shape.Box> texts = texts(figure);
      assertApart(figure, texts);
      assertThat(texts)
          .as(figure.description())
          .allMatch(new Shape.Box(0, 0, figure.width(), figure.height())::contains);
    }
  }

  @Test
  void noLabelCoversAPoint() {
    for (Figure figure : FIGURES) {
      List<Shape.Box> texts = texts(figure);
      for (Shape.Disc point : shapes(figure, Shape.Disc.class, Ink.POINT)) {
        assertThat(texts).noneMatch(overlapping(Shape.Box.around(point.x(), point.y(), 6)));
      }
    }
  }

  @Test
  void nodesAndBadgesStandApart() {
    for (Figure figure : FIGURES) {
      assertApart(figure, shapes(figure, Shape.Box.class, Ink.NODE, Ink.LEAF));
      assertApart(
          figure,
          shapes(figure, Shape.Box.class, Ink.YOUR_BADGE, Ink.RIGHT_BADGE, Ink.WRONG_BADGE));
    }
  }

  @Test
  void everyPointOfAnOrdinaryProblemIsLabelled() {
    for (Problem problem : Samples.everyKind(3)) {
      Figure plane = Figures.blank(problem).figures().get(0);
      assertThat(shapes(plane, Shape.Label.class, Ink.POINT_TEXT))
          .as(problem.id())
          .hasSameSizeAs(shapes(plane, Shape.Disc.class, Ink.POINT));
    }
  }

  @Test
  void aChildStandsOnItsOwnSideEvenWithoutASibling() {
    Problem problem = Samples.everyKind(4).get(6);
    Sketch root = Sketch.of(Task.startingTree(problem).root());
    TreeLayout layout =
        TreeLayout.of(
            root, null, new NodeText(problem.space(), Directory.EMPTY, problem.points(), false));
    assertThat(layout.spots()).hasSameSizeAs(problem.points());
    for (TreeLayout.Spot spot : layout.spots()) {
      if (spot.parent() != null) {
        assertThat(Integer.signum(spot.box().middle() - spot.parent().box().middle()))
            .isEqualTo(spot.path().text().endsWith("L") ? -1 : 1);
      }
    }
  }

  @Test
  void obstaclesCountTheOverlapsThatAPlainComparisonFinds() {
    Random random = new Random(2);
    Supplier<Shape.Box> any =
        () ->
            new Shape.Box(
                random.nextInt(40) - 20,
                random.nextInt(40) - 20,
                random.nextInt(15),
                random.nextInt(15));
    List<Shape.Box> boxes = Stream.generate(any).limit(50).toList();
    Obstacles obstacles = new Obstacles();
    boxes.forEach(obstacles::add);
    for (int round = 0; round < 500; round++) {
      Shape.Box box = any.get();
      obstacles.focusOn(box.grown(3));
      assertThat((long) obstacles.under(box, 2, 2))
          .isEqualTo(boxes.stream().filter(overlapping(box.grown(2))).count());
    }
  }

  private static Predicate<Shape.Box> overlapping(Shape.Box a) {
    return b -> a.x() < b.right() && b.x() < a.right() && a.y() < b.bottom() && b.y() < a.bottom();
  }
}
