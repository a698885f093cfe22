package org.kdtrace.grader.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.draw.LayoutTest.shapes;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Trace;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FiguresTest {
  private static Figures worked(Problem problem) {
    return Figures.worked(Solution.of(problem).operations().get(0));
  }

  private static List<String> words(Figure figure, Ink... inks) {
    return shapes(figure, Shape.Label.class, inks).stream().map(Shape.Label::text).toList();
  }

  private static Problem awkward(String id) {
    return Samples.awkward().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void thePrunedCellAndTheSearchCircleAreWhereTheNumbersSay() {
    Figure plane = worked(Samples.THREE).figures().get(0);
    Shape.Box bounds = shapes(plane, Shape.Box.class, Ink.BOUNDS).get(0);
    double unit = bounds.width() / 100.0;
    // B's cell is x ≤ 30. The circle is centred on (60, 60) and passes through C (70, 70).
    assertThat(shapes(plane, Shape.Box.class, Ink.RIGHT_PRUNED))
        .containsExactly(
            new Shape.Box(bounds.x(), bounds.y(), (int) Math.round(30 * unit), bounds.height()));
    assertThat(shapes(plane, Shape.Disc.class, Ink.RIGHT_CIRCLE))
        .containsExactly(
            new Shape.Disc(
                bounds.x() + (int) Math.round(60 * unit),
                bounds.bottom() - (int) Math.round(60 * unit),
                (int) Math.round(Math.sqrt(200) * unit)));
  }

  @Test
  void aBlankFigureHoldsNothingOfTheAnswer() {
    for (Problem problem : Samples.everyKind(1)) {
      Figures blank = Figures.blank(problem);
      blank
          .figures()
          .forEach(
              figure -> assertThat(figure.svg()).doesNotContain("data-", "#1456a8", "#17663a"));
      if (problem.operations().get(0) instanceof Operation.Build) {
        assertThat(blank.figures()).hasSize(1);
        Figure plane = blank.figures().get(0);
        assertThat(shapes(plane, Shape.Line.class, Ink.CUT))
            .noneMatch(
                line ->
                    plane
                        .scene()
                        .clip()
                        .grown(-1)
                        .contains(Shape.Box.around(line.x1(), line.y1(), 0)));
      }
    }
  }

  @Test
  void eachSpaceGetsTheFiguresThatSuitIt() {
    assertThat(worked(awkward("line")).figures())
        .extracting(Figure::caption)
        .containsExactly("The line", "The tree");
    assertThat(worked(awkward("space")).figures())
        .extracting(Figure::caption)
        .containsExactly("The tree");
    assertThat(worked(awkward("names")).figures())
        .extracting(Figure::caption)
        .containsExactly("The tree before");
    assertThat(worked(awkward("far")).notes())
        .singleElement()
        .asString()
        .contains("(5000, -1)", "too far");
    assertThat(worked(awkward("huge")).figures()).isEmpty();
    assertThat(worked(awkward("huge")).notes()).hasSize(2);
  }

  @Test
  void aCompressedNodeShowsItsSkipString() {
    // Both points are left of x = 8 and above y = 8; x = 4 parts them.
    Problem problem =
        Samples.problem(
            "p",
            "compressed-pr",
            "'bounds':{'low':[0,0],'high':[16,16]},",
            "A:1,9 B:7,9",
            "{'op':'find','at':[1,9]}");
    List<Figure> figures = Figures.blank(problem).figures();
    assertThat(words(figures.get(1), Ink.NODE_TEXT, Ink.SMALL_TEXT)).contains("x = 4", "skip LR");
    assertThat(shapes(figures.get(0), Shape.Box.class, Ink.SKIPPED_SPACE)).hasSize(2);
  }

  @Test
  void onlyTheNodesThatDifferAreMarked() {
    Problem problem =
        Samples.problem(
            "p", "point", "", "A:30,40 B:5,25", "{'op':'insert','label':'C','at':[70,70]}");
    Trace answer =
        Samples.answer(
            problem,
            "{'steps':[],'tree':{'point':'A','left':{'point':'B','right':{'point':'C'}}}}");
    List<Figure> trees =
        Figures.after(Marker.mark(problem, answer), 0, FeedbackLevel.FULL).figures();
    assertThat(shapes(trees.get(0), Shape.Box.class, Ink.DIFFERENT_NODE))
        .containsExactly(shapes(trees.get(0), Shape.Box.class, Ink.NODE).get(2));
    assertThat(shapes(trees.get(1), Shape.Box.class, Ink.CHANGED_NODE))
        .containsExactly(shapes(trees.get(1), Shape.Box.class, Ink.NODE).get(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "{'points':[]}",
        "{'point':'Z','axis':9,'left':{'points':['A','A','Q']}}",
        "{'axis':0,'cut':'tall','skip':'LRLRLRLRLRLRLRLRLRLRLRLRLR','right':{'axis':1}}",
        "{'center':[1,2,3],'children':{'LRL':{'points':['A']}}}",
        "{'splitter':[1],'left':{'point':'A','left':{'point':'A'}}}"
      })
  void aMalformedTreeIsDrawnAsWritten(String tree) {
    for (String structure : Samples.STRUCTURES) {
      Problem problem =
          Samples.problem(
              "p",
              structure,
              "'bounds':{'low':[0,0],'high':[8,8]},",
              "A:1,1",
              "{'op':'insert','label':'B','at':[7,7]}");
      Marks marks =
          Marker.mark(problem, Samples.answer(problem, "{'steps':[],'tree':" + tree + "}"));
      assertThat(Figures.after(marks, 0, FeedbackLevel.FULL).figures())
          .extracting(Figure::caption)
          .containsExactly("Your tree", "The right tree");
    }
  }

  @Test
  void labelsStayTextInWellFormedXml() throws Exception {
    String label = "<b>&\"x\u0007";
    Problem three = Samples.THREE;
    Problem problem =
        new Problem(
            "p",
            "point",
            three.conventions(),
            three.space(),
            List.of(new Point(label, Location.of(1, 2))),
            three.operations(),
            three.ask(),
            "");
    for (Figure figure : worked(problem).figures()) {
      Document svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(figure.svg())));
      assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"x");
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }
  }

  @Test
  void thePngShowsTheSameScene() throws IOException {
    Figure plane = worked(Samples.THREE).figures().get(0);
    Optional<byte[]> png = plane.png();
    org.junit.jupiter.api.Assumptions.assumeTrue(png.isPresent(), "this machine has no fonts");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.get()));
    double scale = (double) image.getWidth() / plane.width();
    Shape.Box pruned = shapes(plane, Shape.Box.class, Ink.RIGHT_PRUNED).get(0);
    int y = (int) ((pruned.y() + 20) * scale);
    assertThat(image.getRGB((int) (pruned.middle() * scale), y) & 0xffffff)
        .isEqualTo(Ink.RIGHT_PRUNED.pen().fill());
    assertThat(image.getRGB((int) ((pruned.right() + 20) * scale), y) & 0xffffff)
        .isEqualTo(Pen.WHITE);
  }

  /** Run by the test below. */
  static final class WithoutGraphics {
    public static void main(String[] args) {
      Figure figure = Figures.blank(Samples.THREE).figures().get(0);
      System.out.print(figure.svg().startsWith("<svg") + " " + figure.png().isPresent());
    }
  }

  @Test
  void aJavaWithoutGraphicsGivesSvgAndNoPng() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base",
                "-cp",
                System.getProperty("java.class.path"),
                WithoutGraphics.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(java.getInputStream()).hasContent("true false");
    assertThat(java.waitFor(60, TimeUnit.SECONDS)).isTrue();
  }
}
