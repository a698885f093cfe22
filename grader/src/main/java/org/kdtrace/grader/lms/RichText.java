package org.kdtrace.grader.lms;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Turns what an LMS's editor saved back into what was typed, and text into a comment. */
final class RichText {
  private RichText() {}

  /** The text, a line for each paragraph, without the heading that Canvas puts above it. */
  static String plain(String html) {
    Document page = Jsoup.parse(html);
    Element first = page.body().firstElementChild();
    if (first != null && first.nameIs("h1") && first.nextElementSibling() != null) {
      first.remove();
    }
    StringBuilder text = new StringBuilder();
    page.body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                  text.append(words.getWholeText().replace('\u00A0', ' '));
                } else {
                  tail(node, depth);
                }
              }

              @Override
              public void tail(Node node, int depth) {
                if (node instanceof Element element
                    && (element.isBlock() || element.nameIs("br"))
                    && !text.isEmpty()
                    && text.charAt(text.length() - 1) != '\n') {
                  text.append('\n');
                }
              }
            });
    return text.toString().strip() + "\n";
  }

  /**
   * One line of HTML. Backslashes and quotes are entities too, as PHP's CSV reader trips on them.
   */
  static String html(String text) {
    return "<p>"
        + text.strip()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("\\", "&#92;")
            .replace('\t', ' ')
            .replaceAll("\\R", "<br>")
        + "</p>";
  }
}
