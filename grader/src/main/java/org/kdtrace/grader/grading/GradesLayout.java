package org.kdtrace.grader.grading;

import java.nio.file.Path;

/** Where things are in a folder of grades. */
public record GradesLayout(Path root) {
  public Path grades() {
    return root.resolve("grades.csv");
  }

  public Path report() {
    return root.resolve("report.html");
  }

  public Path overrides() {
    return root.resolve("overrides.csv");
  }

  public Path feedback() {
    return root.resolve("feedback");
  }

  /** What goes back to the LMS. */
  public Path upload() {
    return root.resolve("upload");
  }

  public Path page(String file) {
    return feedback().resolve(file + ".html");
  }

  /** A page's address, relative to the report. */
  static String link(String file) {
    return "feedback/" + file.replace(" ", "%20") + ".html";
  }

  Path replaced() {
    return root.resolve("replaced");
  }

  /** A copy of grades that were replaced, counted from 1. */
  Path replaced(int number) {
    return replaced().resolve("grades-" + number + ".csv");
  }

  /** The part that is kdtrace's own. */
  Path own() {
    return root.resolve(".kdtrace");
  }

  Path record() {
    return own().resolve("record.json");
  }

  Path work(String file) {
    return own().resolve("work").resolve(file + ".json");
  }
}
