package org.kdtrace.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.json.TraceJson;

/** A small assignment in a scratch folder, with a place for submissions and one for grades. */
public record Course(Path root) {
  /**
   * Worth 20 points. The fixed problem is the contract's: visit A, best A, visit C, best C, prune
   * B.
   */
  public static final String SET =
      """
      id: hw
      title: Homework
      problems:
        - {id: nn, points: 10, random: nearest}
        - {id: box, points: 6, random: range}
        - id: fixed
          points: 4
          problem:
            bounds: {low: [0, 0], high: [100, 100]}
            points: [{label: A, at: [30, 40]}, {label: B, at: [5, 25]}, {label: C, at: [70, 70]}]
            operations: [{op: nearest, query: [60, 60]}]
      """;

  /** The fixed problem alone, which takes no time to generate. */
  private static final String FIXED_SET = SET.replaceAll(".*random.*\n", "");

  public static final String ROSTER = "id,name\nada,Ada Sample\nben,Ben Sample\ncy,Cy Sample\n";

  /** The files of a generated assignment, so that each test can have a copy of its own. */
  private static Map<String, String> generated;

  public static synchronized Course in(Path root) {
    Course course = new Course(root);
    if (generated == null) {
      course.generate(ROSTER);
      generated = contents(root);
    } else {
      generated.forEach((name, text) -> Folders.write(root.resolve(name), text));
    }
    Folders.make(course.submissions());
    return course;
  }

  /** A course whose set is the fixed problem, worth 4 points. */
  public static Course fixed(Path root) {
    Folders.write(root.resolve("set.yaml"), FIXED_SET);
    return new Course(root);
  }

  public Course generate(String roster, Object... options) {
    Folders.write(root.resolve("roster.csv"), roster);
    Cli.ok(generating(concat(new Object[] {"--roster", root.resolve("roster.csv")}, options)));
    Folders.make(submissions());
    return this;
  }

  /** The arguments of a generate command. */
  public Object[] generating(Object... options) {
    if (!Files.exists(root.resolve("set.yaml"))) {
      Folders.write(root.resolve("set.yaml"), SET);
    }
    return concat(
        new Object[] {"generate", root.resolve("set.yaml"), "--out", dir(), "--seed", "s3cret"},
        options);
  }

  private static Object[] concat(Object[] first, Object[] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  public Path dir() {
    return root.resolve("hw");
  }

  public Path submissions() {
    return root.resolve("in");
  }

  public Path out() {
    return root.resolve("out");
  }

  public String key(String student) {
    Assignment assignment = Assignment.open(dir());
    return Folders.read(assignment.layout().key(assignment.seatOf(student).orElseThrow()));
  }

  /** A student's right answers under an id, or under none. */
  public String answers(String student, String signedAs) {
    return TraceJson.text(Assignment.open(dir()).paperFor(student).orElseThrow().key(signedAs));
  }

  public Course handIn(String file, String text) {
    Folders.write(submissions().resolve(file), text);
    return this;
  }

  public Course withdraw(String file) {
    Folders.delete(submissions().resolve(file));
    return this;
  }

  public Cli grade(Object... options) {
    return Cli.run(concat(new Object[] {"grade", dir(), submissions(), "--out", out()}, options));
  }

  /** Grades, which has to succeed. */
  public Course graded(Object... options) {
    Cli run = grade(options);
    assertThat(run.status()).as(run.err()).isZero();
    return this;
  }

  public List<CSVRecord> rows() {
    try {
      return CSVFormat.RFC4180
          .builder()
          .setHeader()
          .get()
          .parse(new StringReader(Folders.read(out().resolve("grades.csv"))))
          .getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each row as "ada 20 graded". */
  public List<String> standing() {
    return rows().stream()
        .map(row -> row.get("student") + " " + row.get("score") + " " + row.get("status"))
        .toList();
  }

  public String status(String student) {
    return rows().stream()
        .filter(row -> row.get("student").equals(student))
        .findFirst()
        .orElseThrow()
        .get("status");
  }

  public Document report() {
    return Jsoup.parse(Folders.read(out().resolve("report.html")));
  }

  public String page(String student) {
    return Jsoup.parse(Folders.read(out().resolve("feedback/" + student + ".html"))).text();
  }

  public static void edit(Path file, String from, String to) {
    String text = Folders.read(file);
    assertThat(text).contains(from);
    Folders.write(file, text.replace(from, to));
  }

  /** Every file under a folder, by its path there. */
  public static Map<String, String> contents(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      Map<String, String> contents = new TreeMap<>();
      files
          .filter(Files::isRegularFile)
          .forEach(file -> contents.put(folder.relativize(file).toString(), Folders.read(file)));
      return contents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
