package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.browser.Tab;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.registration.Invites;
import org.kdtrace.grader.server.rig.CookieFilter;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.Eventually;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.session.Sessions;
import org.kdtrace.grader.worksheet.Student;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;

/** The server in Chromium. Set kdtrace.screenshots to a folder to see each page that is checked. */
class BrowserTest {
  private static CookieFilter filter;
  private static Site cookieless;

  private final Site site = Site.shared(Engine.SQLITE);

  @BeforeAll
  static void start() throws IOException {
    filter = new CookieFilter();
    cookieless =
        Site.start(
            Engine.SQLITE.create(),
            new ServerOptions("127.0.0.1", 0, filter.url(), true, new Callers(List.of())),
            TestClock.running());
    filter.standBefore(cookieless);
  }

  @AfterAll
  static void stop() {
    cookieless.close();
    filter.close();
  }

  private static void check(Tab tab, String selector, String name) {
    tab.page().waitForSelector(selector);
    tab.page().waitForLoadState();
    String folder = System.getProperty("kdtrace.screenshots");
    if (folder != null) {
      tab.screenshot(Path.of(folder, name + ".png"));
      tab.page().setViewportSize(360, 740);
      tab.screenshot(Path.of(folder, name + "-phone.png"));
      tab.page().setViewportSize(1280, 900);
    }
    tab.assertAccessible().assertFitsPhone().assertNoErrors();
  }

  private static FilePayload file(String text) {
    return new FilePayload("mine.txt", "text/plain", text.getBytes(StandardCharsets.UTF_8));
  }

  private static void await(Locator element, String text) {
    element.filter(new Locator.FilterOptions().setHasText(text)).waitFor();
  }

  private static Tab worksheet(School school, Visit visit) {
    Tab tab = Tab.open(school.lms().windowUrl(visit));
    await(tab.page().locator("#saved"), "Saved");
    return tab;
  }

  @Test
  void inCanvasFromChoosingToTheGradebookInAFrameWithoutCookies() {
    School school = cookieless.school(MockPlatform.Kind.CANVAS);
    try (Tab tab = Tab.open(school.lms().courseUrl(Visit.instructor(null), true))) {
      FrameLocator tool = tab.page().frameLocator("#tool");
      tool.locator("#own-file").setInputFiles(file(School.SET));
      tool.locator("#add").click();
      tool.locator("#added").waitFor();

      Visit ada = Visit.student("ada", school.lms().lastLink());
      tab.page().navigate(school.lms().courseUrl(ada, true));
      await(tool.locator("#saved"), "Saved");
      tool.locator("#file").setInputFiles(file(TraceJson.text(school.paper(ada).key(null))));
      await(tool.locator("#hand-in-news"), "Loaded 2 answers");
      tool.locator("#submit").click();
      await(tool.locator("#standing"), "10 of 10");
      school.awaitScore(ada, 10, 10);
      tool.locator("#next").click();
      await(tool.locator("#host-panel"), "Attempt 2 of 3");
      tab.assertNoErrors();
    }
  }

  @Test
  void inMoodleAFrameWithoutCookiesMovesToAWindowAndOnToTheGradebook() {
    School school = cookieless.school(MockPlatform.Kind.MOODLE);
    Visit ada = Visit.student("ada", school.link());
    try (Tab tab = Tab.open(school.lms().courseUrl(ada, false))) {
      Page window =
          tab.page()
              .waitForPopup(
                  () ->
                      tab.page()
                          .frameLocator("#tool")
                          .getByText("Open the exercise")
                          .first()
                          .click());
      await(window.locator("#saved"), "Saved");
      List<Problem> problems = school.paper(ada).problems();
      Student.withMouse(window).solve(1, Solution.of(problems.get(0)));
      await(window.locator("#saved"), "Saved");
      // Only the server has the first problem's steps now.
      window.evaluate("localStorage.clear()");
      window.reload();
      await(window.locator("#saved"), "Saved");
      Student.withMouse(window).solve(2, Solution.of(problems.get(1)));
      window.click("#submit");
      await(window.locator("#standing"), "10 of 10");
      school.awaitScore(ada, 10, 10);
    }
  }

  @Test
  void aPartitionedCookieServesWhereThePlatformsStorageIsSilent() {
    School school = site.school(MockPlatform.Kind.CANVAS);
    try (Tab tab = Tab.open(school.lms().courseUrl(Visit.student("ada", school.link()), false))) {
      await(tab.page().frameLocator("#tool").locator("#host-panel"), "Attempt 1 of 3");
      tab.assertNoErrors();
    }
  }

  @Test
  void withNeitherCookiesNorAnAnswerFromTheStorageAWindowIsOffered() {
    School school = cookieless.school(MockPlatform.Kind.CANVAS);
    try (Tab tab = Tab.blank()) {
      tab.page().clock().install();
      tab.page().navigate(school.lms().courseUrl(Visit.instructor(null), false));
      FrameLocator tool = tab.page().frameLocator("#tool");
      tool.locator("#storage").waitFor();
      tab.page().clock().fastForward(10_000);
      await(tool.locator("h1"), "Open in a new window");
    }
  }

  @Test
  void twoDevicesAndAnEndedLoginLoseNoWork() {
    School school = site.school();
    Visit ada = Visit.student("ada", school.link());
    User self = school.student("ada", ada.link());
    try (Tab laptop = worksheet(school, ada);
        Tab phone = worksheet(school, ada)) {
      laptop.page().setInputFiles("#file", file(school.answers(self, "nn")));
      Eventually.holds(() -> assertThat(self.drafts(1)).hasSize(1));
      phone.page().setInputFiles("#file", file(school.answers(self, "min")));
      check(phone, "#versions button", "worksheet");

      site.clock().advance(Sessions.LIFE.plusMinutes(1));
      phone.page().click("#submit");
      phone.page().click("#confirm .primary");
      await(phone.page().locator("#hand-in-news"), "Your work is saved");

      // The phone's work opens, and the laptop's is on offer.
      phone.page().navigate(school.lms().windowUrl(ada));
      phone.page().locator("#versions button").last().click();
      phone.page().click("#submit");
      check(phone, "#standing", "feedback");
      school.awaitScore(ada, 10, 10);
    }
  }

  @Test
  void theInstructorsPagesWork() throws IOException {
    School school = site.school();
    Visit.Link link = school.link();
    school.lms().gradebook().setEnrolled("bo", false);
    for (String subject : List.of("ada", "bo")) {
      User student = school.student(subject, link);
      student.submit(1, school.answers(student, "nn")).ok();
      student.start(2).ok();
    }
    try (Tab tab = Tab.open(school.lms().windowUrl(Visit.instructor(null)))) {
      Page page = tab.page();
      page.setInputFiles("#own-file", file("problems: [{random: nearst}]"));
      page.click("#add");
      check(tab, "[role=alert]", "choose");
      User teacher = school.signIn(Visit.instructor(link));
      Eventually.holds(() -> assertThat(teacher.post("/instructor").text()).contains("Send again"));
      page.navigate(school.lms().windowUrl(teacher.visit()));
      check(tab, "#resend", "class");
      assertThat(Files.readString(page.waitForDownload(() -> page.click("#export")).path()))
          .contains("ada,Student ada,6,10");
      for (String button : List.of("#report", "tbody button")) {
        page.locator(button).first().click();
        check(tab, "#back", button.equals("#report") ? "report" : "attempt");
        page.click("#back");
      }
      page.click("#sample");
      page.click("#back");
      page.click("#regrade");
      page.fill("#source", School.SET.replace("points: 6", "points: 16"));
      page.click("#preview");
      check(tab, "#apply", "regrade");
      page.click("#apply");
      page.click("#settings");
      page.fill("#attempts", "5");
      page.click("#save");
      await(page.locator("[role=status]"), "settings are saved");
      school.awaitScore(Visit.student("ada", link), 16, 20);
      tab.assertNoErrors();
    }
  }

  @Test
  void practiceGoesFromATopicToFeedbackToTheNextProblem() {
    try (Tab tab = Tab.open(site.url("/"))) {
      Page page = tab.page();
      check(tab, ".topics", "topics");
      page.click("[href='/practice/nearest']");
      page.waitForSelector("#submit");
      // A problem on which never pruning has to show.
      String address = site.url("/practice/nearest?seed=1&aim=never-prunes");
      page.navigate(address);
      Problem problem = PracticeTest.paperAt(address).problems().get(0);
      Student.withMouse(page)
          .solve(1, Misconceptions.named("never-prunes").orElseThrow().simulate(problem));
      page.click("#submit");
      check(tab, "#next", "practice-feedback");
      page.click("#next");
      check(tab, "#submit", "practice");
      assertThat(page.url()).contains("&aim=").isNotEqualTo(address);
    }
  }

  @Test
  void theSmallPagesAreAccessibleAndRegistrationClosesItsDialog() {
    MockPlatform lms = site.platform(MockPlatform.Kind.MOODLE);
    Invites invites = new Invites(site.database(), site.clock());
    Function<MockPlatform, String> registration =
        platform ->
            site.url(
                Tool.REGISTER
                    + "?"
                    + Urls.form(
                        Map.of(
                            "invite",
                            invites.create(Duration.ofHours(1)),
                            "registration_token",
                            MockPlatform.REGISTRATION_TOKEN,
                            "openid_configuration",
                            platform.url() + "/configuration")));
    try (Tab tab = Tab.open(lms.framing(registration.apply(lms), false))) {
      tab.page().waitForFunction("document.title === 'org.imsglobal.lti.close'");
      tab.page().navigate(registration.apply(site.platform(MockPlatform.Kind.CANVAS)));
      check(tab, "#registered", "registered");
      tab.page()
          .navigate(
              site.url(
                  "/lti/cookie-check?state="
                      + site.school().begin(Visit.instructor(null)).parameter("state")));
      check(tab, "form", "new-window");
      tab.page().navigate(site.url("/lti/cookie-check?state=spent"));
      check(tab, "h1", "refused");
    }
  }
}
