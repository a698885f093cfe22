package org.kdtrace.grader.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ViewportSize;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A browser tab, with the checks that every page of the project has to pass. */
public final class Tab implements AutoCloseable {
  private static final String AXE_RUN =
      """
      async () => {
        const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
        const found = await axe.run(document, { runOnly: tags, resultTypes: ["violations"] });
        return found.violations.flatMap((rule) =>
          rule.nodes.map((node) => `${rule.id}: ${node.html} ${node.failureSummary}`));
      }
      """;

  private final BrowserContext profile;
  private final Page page;
  private final List<String> requests = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  private Tab(BrowserContext profile) {
    this.profile = profile;
    this.page = profile.newPage();
    page.onRequest(
        request -> {
          boolean isLocal =
              request.url().matches("(?s)(data|blob):.*")
                  || (request.isNavigationRequest() && request.url().startsWith("file:"));
          if (!isLocal) {
            requests.add(request.url());
          }
        });
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
  }

  /** An empty tab in a fresh profile. */
  public static Tab blank() {
    return blank(new Browser.NewContextOptions());
  }

  public static Tab blank(Browser.NewContextOptions options) {
    return new Tab(Chromium.newProfile(options.setViewportSize(1280, 900)));
  }

  /** Opens a file from disk in a fresh profile. */
  public static Tab open(Path file) {
    return blank().go(file);
  }

  public static Tab open(String url) {
    Tab tab = blank();
    tab.page.navigate(url);
    return tab;
  }

  public Tab go(Path file) {
    page.navigate(file.toUri().toString());
    page.locator("body:not([aria-busy])")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    return this;
  }

  /** An empty second tab in the same profile. It closes with this one. */
  public Tab another() {
    return new Tab(profile);
  }

  /** Avoid its waitForFunction: a content security policy blocks every try after the first. */
  public Page page() {
    return page;
  }

  /** axe-core finds no violation of WCAG 2.2 AA in the page as it now stands. */
  public Tab assertAccessible() {
    Path axe =
        Path.of(System.getProperty("kdtrace.root", ".."), "node_modules/axe-core/axe.min.js");
    try {
      // Evaluated, not added as a tag, so that a content security policy does not block it.
      if (!(Boolean) page.evaluate("'axe' in window")) {
        page.evaluate("() => {" + Files.readString(axe) + "\n}");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("axe-core is missing. Run npm ci.", e);
    }
    assertThat((List<?>) page.evaluate(AXE_RUN)).as("WCAG 2.2 AA violations").isEmpty();
    return this;
  }

  /** Nothing has been fetched but the file that was opened. */
  public Tab assertNoNetwork() {
    assertThat(requests).as("requests").isEmpty();
    return this;
  }

  /** No script has thrown, and no content security policy has been broken. */
  public Tab assertNoErrors() {
    assertThat(errors).as("errors in the page").isEmpty();
    return this;
  }

  /** The page does not scroll sideways on a screen 360 px wide. */
  public Tab assertFitsPhone() {
    ViewportSize before = page.viewportSize();
    page.setViewportSize(360, 740);
    Number width = (Number) page.evaluate("document.documentElement.scrollWidth");
    page.setViewportSize(before.width, before.height);
    assertThat(width.intValue()).as("the page's width on a phone").isLessThanOrEqualTo(360);
    return this;
  }

  /** Saves a picture of the whole page. */
  public Tab screenshot(Path png) {
    page.evaluate("scrollTo(0, 0)");
    page.screenshot(new Page.ScreenshotOptions().setPath(png).setFullPage(true));
    return this;
  }

  @Override
  public void close() {
    profile.close();
  }
}
