package org.kdtrace.grader.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.geometry.Location;
import org.kdtrace.geometry.Point;

class PointsFileTest {
  private static PointsFile read(String csv, String... axes) {
    return PointsFile.read(Table.read(csv, false), List.of(axes), null, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,x,y,price\nNew Town,1.5,-2,3\nB,4,5,6\n",
        "label;x;y;price\r\nNew Town;1,5;-2;3\r\nB;4;5;6\r\nTotal;5,5;3;9\r\n",
        "sep=;\nlabel;x;y;price\nNew Town;1,50;\u22122;3\nB;4;5;6",
        "Our towns,,,\n,,,\n Label , X , Y ,price,\n\"New\u00A0Town\",\"1.5\",-2.0,3,\n,,,,\nB,4,5,6,\n",
        "y\tprice\tlabel\tx\r-2\t3\tNew Town\t1.5\r5\t6\tB\t4\r",
      })
  void howeverItWasSavedItGivesTheSamePoints(String csv) {
    PointsFile file = read(csv);
    assertThat(file.axes()).containsExactly("x", "y");
    assertThat(file.points())
        .extracting(point -> point + " " + point.data())
        .containsExactly("New Town (1.5, -2) {price=3}", "B (4, 5) {price=6}");
  }

  @Test
  void aColumnOfNamesCanBeAnAxis() {
    PointsFile file = read("name,age\nAda,20\nBo,19\n", "name", "age");
    assertThat(file.points().get(0))
        .isEqualTo(
            new Point("", new Location(List.of(new Coordinate.Text("Ada"), Coordinate.of(20)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "label,x,y\\nA,1,2\\nB,1O,3\\nC,4,4 | line 3, x: \"1O\" is not a plain number",
        "label;x;y\\nA;1,250;2\\nB;3;3 | no mark for thousands",
        "label,x,y\\nA,1,2\\nB,3,\\nC,4,4 | line 3, y: the value is missing",
        "label,x,y\\nA,1,2\\nB,1,2 | the one on line 2",
        "label,x,y\\nA,1,5,2\\nB,3,3 | line 2: this row has more values",
        "A,1,2\\nB,3,4 | the first row has to hold headings",
        "label;x;y\\nA;1.250;2\\nB;3;3,5 | no mark for thousands",
        "label,x,y | there are no points",
      })
  void whatIsUnclearIsRefused(String csv, String message) {
    assertThatThrownBy(() -> read(csv.translateEscapes()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
