package org.kdtrace.grader.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kdtrace.grader.worksheet.Sheets.NEAREST;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.paper.Paper;

/** The hooks that a server's script gets. */
class HostingTest {
  private static final String HOST =
      """
      const data = JSON.parse(document.getElementById("host-data").textContent);
      const reachable = () => { if (sessionStorage.down) throw new Error("the server is away"); };
      window.kdtraceHost = {
        start: (sheet) => { window.sheet = sheet; sheet.status(data.greeting); },
        load: async () => { reachable(); return sessionStorage.draft ?? null; },
        saveDraft: async (draft) => { reachable(); sessionStorage.draft = draft; },
        submit: async (submission) => { reachable(); window.submitted = submission; },
      };
      """;
  private static final Paper PAPER = Sheets.paper(NEAREST);

  @TempDir Path folder;

  private Tab open() {
    WorksheetPage.Host host =
        new WorksheetPage.Host(HOST, "{\"greeting\": \"Attempt 1 </script>\"}");
    return Tab.open(
        Sheets.write(folder, WorksheetPage.hosted(Sheets.TEMPLATES, PAPER, "s1001", "", host)));
  }

  @Test
  void draftsAndTheSubmissionReachTheHost() {
    try (Tab tab = open()) {
      Page page = tab.page();
      Student student = Student.withMouse(page).solve(PAPER);
      assertThat(page.textContent("#warnings")).isEqualTo("Attempt 1 </script>");
      page.waitForSelector("#saved:text-is('Saved')");
      page.evaluate("localStorage.clear()");
      page.reload();
      student.turnTo(1);
      page.click("#submit");
      page.waitForSelector("#hand-in-news :text-is('Submitted.')");
      Sheets.assertFullMarks(PAPER, (String) page.evaluate("submitted"));
      tab.assertNoErrors();
    }
  }

  @Test
  void stepsMadeWhileTheHostIsAwayAreKeptAndSentLater() {
    try (Tab tab = open()) {
      Page page = tab.page();
      Student student = Student.withMouse(page).turnTo(1).use("visit", "A");
      page.evaluate("async () => { await sheet.save(); sessionStorage.down = 1; }");
      student.use("best", "A");
      page.click("#submit");
      page.waitForSelector("#hand-in-news :text('Not submitted: the server is away')");
      assertThat(page.textContent("#warnings")).contains("not saved yet: the server is away");
      page.evaluate("delete sessionStorage.down");
      page.reload();
      assertThat(student.turnTo(1).steps()).containsExactly("visit A", "new best A");
      assertThat((String) page.evaluate("sessionStorage.draft")).contains("best");
    }
  }

  @Test
  void aDraftThatCouldNotBeLoadedIsNotOverwrittenUnseen() {
    try (Tab tab = open()) {
      Page page = tab.page();
      Student student = Student.withMouse(page).turnTo(1).use("visit", "A");
      page.evaluate("async () => { await sheet.save(); sessionStorage.down = 1; }");
      page.reload();
      student.turnTo(1).use("visit", "B");
      assertThat(page.textContent("#warnings")).contains("could not be loaded");
      page.evaluate("async () => { delete sessionStorage.down; await sheet.save(); }");
      assertThat(page.textContent("#warnings")).contains("Undo shows the saved version");
      assertThat(student.pressKey("undo").steps()).containsExactly("visit A");
    }
  }
}
