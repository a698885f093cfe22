package org.kdtrace.grader.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The system's Chromium, started once for all tests. Use it from one thread at a time. Its threads
 * keep a JVM alive, so a main method has to end with System.exit.
 */
public final class Chromium {
  /** The headless shell comes first: it opens a profile in a fraction of the time. */
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable");

  /** Keeps the browser from calling home. */
  private static final List<String> FLAGS =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private static Browser browser;

  private Chromium() {}

  /** A fresh profile, with its own storage and cookies. */
  public static synchronized BrowserContext newProfile(Browser.NewContextOptions options) {
    if (browser == null) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions().setExecutablePath(executable()).setArgs(FLAGS));
    }
    BrowserContext profile = browser.newContext(options);
    profile.setDefaultTimeout(30_000);
    return profile;
  }

  private static Path executable() {
    String setting = System.getenv("KDTRACE_CHROMIUM");
    if (setting != null && !setting.isBlank()) {
      return Path.of(setting);
    }
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
    return NAMES.stream()
        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Chromium is not on the PATH. Run bin/test, or set KDTRACE_CHROMIUM to the browser."));
  }
}
