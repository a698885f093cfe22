package org.kdtrace.grader.feedback;

import java.util.List;
import java.util.StringJoiner;
import org.kdtrace.collect.Lists;
import org.kdtrace.geometry.Point;
import org.kdtrace.grader.io.Token;
import org.kdtrace.grader.io.Utf8Writer;
import org.kdtrace.problem.Space;

/** {@code <@given.table/>} writes the table of a problem's points. */
final class PointsTable extends Block {
  private static final Token ROW = Token.of("<tr><td>");
  private static final Token CELL = Token.of("<td>");

  private final Space space;
  private final List<Point> points;

  PointsTable(Space space, List<Point> points) {
    this.space = space;
    this.points = points;
  }

  @Override
  void write(Utf8Writer out, Body body) {
    boolean hasData = Lists.any(points, point -> !point.data().isEmpty());
    out.write("<table><thead><tr><th>Point</th><th>");
    text("(" + String.join(", ", space.axes()) + ")", out);
    out.write(hasData ? "</th><th>Data</th></tr></thead><tbody>" : "</th></tr></thead><tbody>");
    for (Point point : points) {
      text(point.label(), out.put(ROW));
      text(point.at().toString(), out.put(CELL));
      if (hasData) {
        StringJoiner data = new StringJoiner(", ");
        point.data().forEach((field, value) -> data.add(field + " " + value));
        text(data.toString(), out.put(CELL));
      }
    }
    out.write("</tbody></table>");
  }
}
