package org.kdtrace.grader.worksheet;

import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;

/** Renders worksheets. The same inputs give the same bytes. Safe to call from many threads. */
public final class WorksheetPage {
  private static final String TEMPLATE = "worksheet/worksheet.ftlh";

  private WorksheetPage() {}

  /** One student's paper in a class worksheet. */
  public record Copy(String studentId, Paper paper) {}

  /**
   * What a server adds to a worksheet. templates/worksheet/types.js describes the hooks.
   *
   * @param script trusted JavaScript that sets {@code window.kdtraceHost}
   * @param data any JSON, which the script finds in the element {@code #host-data}
   */
  public record Host(String script, String data) {}

  /** One student's worksheet. The id and the name may be empty. */
  public static String forStudent(Templates templates, Paper paper, String studentId, String name) {
    return single(templates, paper, studentId, name, null);
  }

  /** A worksheet whose drafts and submission go to a host. */
  public static String hosted(
      Templates templates, Paper paper, String studentId, String name, Host host) {
    return single(
        templates,
        paper,
        studentId,
        name,
        new Host(host.script(), PaperData.embeddable(host.data())));
  }

  /** One worksheet for a roster. It takes the copies one at a time, and holds no id or name. */
  public static void forClass(
      Templates templates, String assignment, String title, Iterator<Copy> copies, Writer out) {
    PaperData data = new PaperData();
    Iterator<WorksheetView.Entry> entries =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return copies.hasNext();
          }

          @Override
          public WorksheetView.Entry next() {
            Copy copy = copies.next();
            return new WorksheetView.Entry(
                Variants.tag(assignment, copy.studentId()),
                data.paper(Start.all(copy.paper()), Variants.trimmed(copy.studentId())));
          }
        };
    templates.render(
        TEMPLATE,
        new WorksheetView(
            "class",
            assignment,
            title,
            "",
            "",
            List.of(),
            entries,
            data,
            Script.of(templates),
            null),
        out);
  }

  /** One worksheet for any id, which gets the paper at {@link Variants#indexOf}. */
  public static void forVariants(Templates templates, List<Paper> pool, Writer out) {
    PaperData data = new PaperData();
    Paper first = pool.get(0);
    Iterator<WorksheetView.Entry> entries =
        pool.stream()
            .map(paper -> new WorksheetView.Entry("", data.paper(Start.all(paper), "")))
            .iterator();
    templates.render(
        TEMPLATE,
        new WorksheetView(
            "variants",
            first.assignment(),
            first.title(),
            "",
            "",
            List.of(),
            entries,
            data,
            Script.of(templates),
            null),
        out);
  }

  private static String single(
      Templates templates, Paper paper, String studentId, String name, @Nullable Host host) {
    PaperData data = new PaperData();
    List<Start> starts = Start.all(paper);
    return templates.render(
        TEMPLATE,
        new WorksheetView(
            "student",
            paper.assignment(),
            paper.title(),
            studentId,
            name,
            starts.stream().map(PrintedProblem::of).toList(),
            List.of(new WorksheetView.Entry("", data.paper(starts, ""))).iterator(),
            data,
            Script.of(templates),
            host));
  }
}
