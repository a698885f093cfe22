package org.kdtrace.grader.worksheet;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.WorkedOperation;

/** A simulated student who enters a solution through the worksheet's own controls. */
public final class Student {
  private final Hands hands;
  private String problem = "";

  Student(Hands hands) {
    this.hands = hands;
  }

  public static Student withMouse(Page page) {
    return new Student(new Hands.Mouse(page));
  }

  public static Student withKeyboard(Page page) {
    return new Student(new Hands.Keyboard(page));
  }

  /** Enters the right answer to every problem. */
  public Student solve(Paper paper) {
    for (int i = 0; i < paper.questions().size(); i++) {
      solve(i + 1, Solution.of(paper.problems().get(i)));
    }
    return this;
  }

  /** Enters one problem's solution. Problems are numbered from 1. */
  public Student solve(int number, Solution solution) {
    turnTo(number);
    for (int i = 0; i < solution.operations().size(); i++) {
      if (i > 0) {
        press(".next button");
      }
      WorkedOperation worked = solution.operations().get(i);
      if (worked.task().operation().kind().changesTree()) {
        new UpdateEntry(this, worked).enter();
      } else {
        new SearchEntry(this, worked).enter();
      }
    }
    return this;
  }

  Student turnTo(int number) {
    problem = "#problem-" + number;
    hands.page.waitForSelector(problem);
    return this;
  }

  /** Downloads the answers of a worksheet on which nothing is left empty. */
  public String download() {
    return downloadBy("#download");
  }

  String downloadBy(String button) {
    try {
      return Files.readString(hands.page.waitForDownload(() -> hands.press(button)).path());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int actions() {
    return hands.actions;
  }

  Student press(String selector) {
    hands.press(problem + " " + selector);
    return this;
  }

  Student pressKey(String key) {
    return press("[data-key=" + quoted(key) + "]");
  }

  void type(String selector, String text) {
    hands.type(problem + " " + selector, text);
  }

  void select(String selector, String value) {
    hands.select(problem + " " + selector, value);
  }

  /** Uses a tool on a path, or on the point with a label. */
  Student use(String tool, String name) {
    return useOn(
        tool,
        name.startsWith("/") ? "[data-key=" + quoted("node " + name + " 0") + "]" : label(name));
  }

  void useOnPoint(String tool, String path, String label) {
    useOn(tool, "[data-path=" + quoted(path) + "]" + label(label));
  }

  private Student useOn(String tool, String node) {
    hands.use(problem, tool, problem + " .spot" + node);
    return this;
  }

  /** The steps as the page lists them. */
  List<String> steps() {
    List<String> rows = hands.page.locator(problem + " .step > span:last-child").allTextContents();
    return rows.subList(1, rows.size()).stream().map(String::strip).toList();
  }

  private static String label(String label) {
    return "[data-label=" + quoted(label) + "]";
  }

  static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
