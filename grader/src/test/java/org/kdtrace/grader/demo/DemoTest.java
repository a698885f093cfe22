package org.kdtrace.grader.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.grading.Course;

class DemoTest {
  @TempDir static Path root;
  private static Path demo;
  private static Cli run;

  @BeforeAll
  static void runDemo() {
    demo = root.resolve("demo");
    run = Cli.ok("demo", "--out", demo, "--threads", 4);
  }

  @Test
  void namesPagesThatExistAndSayThatTheyAreSimulated() {
    List<Path> pages =
        Pattern.compile("\\S+\\.html")
            .matcher(run.out())
            .results()
            .map(found -> Path.of(found.group()))
            .toList();
    assertThat(pages).hasSize(4).allMatch(page -> Folders.read(page).contains("simulated"));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void eachStudentIsGradedAsTheirRoleDeserves() {
    List<String> rows = Folders.read(demo.resolve("grades/grades.csv")).lines().skip(1).toList();
    Document report = Jsoup.parse(Folders.read(demo.resolve("grades/report.html")));
    assertThat(rows).hasSameSizeAs(Role.CAST);
    for (int i = 0; i < rows.size(); i++) {
      Role role = Role.CAST.get(i);
      assertThat(rows.get(i))
          .contains("Simulated")
          .containsPattern(
              switch (role.manner()) {
                case RIGHT -> ",100,100,graded,";
                case ABSENT -> ",0,100,missing,";
                case BROKEN -> ",0,100,unreadable,";
                case COPYING -> ",100,flagged,";
                default -> ",\\d\\d(\\.\\d+)?,100,graded,";
              });
      if (!role.idea().isEmpty()) {
        assertThat(report.select("#idea-" + role.idea() + " .names").text())
            .contains(rows.get(i).substring(0, 5));
      }
    }
    assertThat(report.select("#idea-line-not-cell .example figure svg")).isNotEmpty();
    assertThat(report.select(".example").text()).doesNotContain("sim0", "sim1");
  }

  @Test
  void aSecondRunOnOneThreadGivesTheSameAndDeletesNothing() {
    Folders.write(demo.resolve("grades/feedback/mine.txt"), "mine");
    Map<String, String> before = Course.contents(demo);
    Cli.ok("demo", "--out", demo, "--threads", 1);
    assertThat(Course.contents(demo)).isEqualTo(before);
  }

  @Test
  void leavesRealWorkAlone() {
    Path real = root.resolve("real");
    Folders.write(real.resolve("submissions/ada.txt"), "visit A");
    assertThat(Cli.run("demo", "--out", real).status()).isEqualTo(2);
    assertThat(Course.contents(real)).containsOnlyKeys("submissions/ada.txt");
  }

  @Test
  void theReportIsAccessibleAndSelfContained() {
    try (Tab tab = Tab.open(demo.resolve("grades/report.html"))) {
      tab.assertAccessible().assertFitsPhone().assertNoNetwork().assertNoErrors();
    }
  }
}
