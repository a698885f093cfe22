package org.kdtrace.grader.report;

import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.template.Templates;

/** Renders the report on a class, as one self-contained page. */
public final class ReportPage {
  private ReportPage() {}

  public static String render(Templates templates, ClassSummary summary) {
    return templates.render("report/report.ftlh", ReportView.of(summary));
  }
}
