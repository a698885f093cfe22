package org.kdtrace.grader.server.pages;

import io.javalin.http.Context;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kdtrace.grader.feedback.FeedbackPage;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.report.ReportPage;
import org.kdtrace.grader.server.guards.ContentPolicy;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.grader.worksheet.WorksheetPage;
import org.kdtrace.json.Json;

/** Renders the server's own pages, and dresses the worksheet, the feedback and the report. */
public final class Pages {
  private static final Pattern BODY = Pattern.compile("<body\\b[^>]*>");

  private final Templates templates;
  private final ContentPolicy own;
  private final ContentPolicy feedback;
  private final ContentPolicy report;
  private final Map<String, Worksheet> worksheets = new ConcurrentHashMap<>();

  /** A form that a page sends on. */
  public record Form(String action, Map<String, String> fields) {}

  /** A page that says one thing. */
  public record Message(String title, String text) {}

  private record Worksheet(String script, ContentPolicy policy) {}

  public Pages(Templates templates) {
    this.templates = templates;
    this.own = new ContentPolicy(() -> render("message", new Message("", "")));
    this.feedback = new ContentPolicy(() -> FeedbackPage.render(templates, Sample.marked(), ""));
    this.report = new ContentPolicy(() -> ReportPage.render(templates, Sample.summary()));
  }

  public void send(Context request, String name, Object view) {
    reply(request, render(name, view), own.header());
  }

  /** Sends a page whose form goes to a platform. */
  public void sendLeaving(Context request, String name, Object view) {
    reply(request, render(name, view), own.headerForLeaving());
  }

  /** Sends a worksheet that is run by one of the scripts under {@code templates/server}. */
  public void sendWorksheet(
      Context request, Paper paper, String name, String script, Json.Content data) {
    Worksheet kind = worksheets.computeIfAbsent(script, this::worksheet);
    WorksheetPage.Host host = new WorksheetPage.Host(kind.script(), Json.compact(data));
    reply(request, WorksheetPage.hosted(templates, paper, "", name, host), kind.policy().header());
  }

  private Worksheet worksheet(String file) {
    String script = templates.render("server/host.ftl", Map.of("file", file));
    WorksheetPage.Host host = new WorksheetPage.Host(script, "{}");
    return new Worksheet(
        script,
        new ContentPolicy(() -> WorksheetPage.hosted(templates, Sample.paper(), "", "", host)));
  }

  public void sendFeedback(
      Context request, MarkedPaper marked, String heading, String banner, Object view) {
    reply(
        request,
        topped(FeedbackPage.render(templates, marked, heading), render(banner, view)),
        feedback.header());
  }

  public void sendReport(Context request, ClassSummary summary, String banner, Object view) {
    reply(
        request,
        topped(ReportPage.render(templates, summary), render(banner, view)),
        report.header());
  }

  private static String topped(String page, String banner) {
    Matcher body = BODY.matcher(page);
    int at = body.find() ? body.end() : page.length();
    return page.substring(0, at) + banner + page.substring(at);
  }

  private String render(String name, Object view) {
    return templates.render("server/" + name + ".ftlh", view);
  }

  private static void reply(Context request, String html, String policy) {
    request
        .header("Content-Security-Policy", policy)
        .contentType("text/html; charset=utf-8")
        .result(html);
  }
}
