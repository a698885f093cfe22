package org.kdtrace.grader.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kdtrace.grader.assignment.Folders;
import org.kdtrace.grader.feedback.FeedbackPage;
import org.kdtrace.grader.feedback.FeedbackText;
import org.kdtrace.grader.io.Utf8Writer;
import org.kdtrace.grader.lms.Upload;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;

/** Writes what goes back to each student into a draft of the grades. Thread-safe. */
record Handback(Templates templates, GradesLayout draft, Upload upload) {
  /** Each worker writes all its pages in one buffer, which ends with the worker. */
  private static final ThreadLocal<Utf8Writer> PAGE = ThreadLocal.withInitial(Utf8Writer::new);

  /** Writes a student's page, and tells the upload of it. */
  void write(Candidate candidate, MarkedPaper marked, StudentSummary summary) {
    List<String> notes = notes(marked, summary);
    Path page = draft.page(candidate.file());
    Utf8Writer text = PAGE.get();
    text.clear();
    FeedbackPage.write(
        templates, marked, candidate.student().label(), notes, summary.score(), text);
    Folders.write(page, text::writeTo);
    if (upload.isWanted()) {
      upload.add(
          candidate.student(),
          candidate.submitters(),
          summary.status() == Status.GRADED ? summary.score() : null,
          marked.paper().maximum(),
          notes.stream().map(note -> note + "\n").collect(Collectors.joining())
              + FeedbackText.render(marked),
          page);
    }
  }

  void keep(Candidate candidate, Work work) {
    if (!candidate.isKept()) {
      Folders.write(draft.work(candidate.file()), work::write);
    }
  }

  /** The same marks with nothing revealed, for whoever may yet hand in. */
  static MarkedPaper scoreOnly(MarkedPaper marked) {
    Paper paper = marked.paper();
    return new MarkedPaper(
        new Paper(paper.assignment(), paper.title(), FeedbackLevel.SCORE, paper.questions()),
        marked.questions(),
        marked.troubles());
  }

  /** What the student is told besides the marks. It never names a classmate. */
  private static List<String> notes(MarkedPaper marked, StudentSummary summary) {
    List<String> notes = new ArrayList<>();
    if (!summary.overrides().isEmpty()) {
      notes.add(
          "Your grade is "
              + Points.text(summary.score())
              + " of "
              + Points.text(marked.paper().maximum())
              + ". The other figures here are the automatic marks.");
      summary.overrides().forEach(override -> notes.add(override.toString()));
    }
    if (summary.status() == Status.FLAGGED) {
      notes.add("These marks are provisional: the staff will look at this submission.");
    }
    return notes;
  }
}
