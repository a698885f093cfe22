package org.kdtrace.grader.answer;

import java.util.Set;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;

/** The text that a student sees in an LMS's rich-text box. */
final class RichText implements NodeFilter {
  private static final Set<String> UNSEEN = Set.of("script", "style", "template", "title", "svg");
  private static final Set<String> CROSSED_OUT = Set.of("s", "strike", "del");
  private static final Set<String> CELLS = Set.of("td", "th");

  private final StringBuilder text = new StringBuilder();
  private boolean isLineBlank = true;

  private RichText() {}

  static String plain(String html, Consumer<String> faults) {
    // A step on a line of its own takes two tags, and its styling may take two more.
    InputLimit.ANSWER_STEPS.check(html.chars().filter(c -> c == '<').count() / 3, Allowance.MEND);
    Document page = Jsoup.parse(html);
    if (page.select("script").stream().anyMatch(script -> script.data().contains("kdtrace"))) {
      throw new InvalidInputException(
          "this is a kdtrace page, such as the worksheet, and holds no answers. Open the worksheet, download your answers from it, and hand in that file.");
    }
    if (page.selectFirst("img, svg") != null) {
      faults.accept(
          "this holds a photo or image, which cannot be marked. Type what it shows as text.");
    }
    // Canvas puts the assignment's title and the student's name above what the student wrote.
    Element title = page.selectFirst("body > h1:first-child:has(+ div)");
    if (title != null) {
      title.remove();
    }
    RichText reader = new RichText();
    page.body().filter(reader);
    return reader.text.toString();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode piece) {
      // A line break in the source counts: plain text is often wrapped in a tag as it is.
      piece.getWholeText().chars().forEach(c -> append((char) c));
    } else if (node instanceof Element element) {
      if (UNSEEN.contains(element.normalName())
          || CROSSED_OUT.contains(element.normalName())
          || element.attr("style").contains("line-through")) {
        return FilterResult.SKIP_ENTIRELY;
      }
      edge(element);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      edge(element);
    }
    return FilterResult.CONTINUE;
  }

  private void edge(Element element) {
    Element parent = element.parent();
    boolean fillsCell =
        parent != null && CELLS.contains(parent.normalName()) && parent.childNodeSize() == 1;
    if (CELLS.contains(element.normalName()) || fillsCell) {
      append(' ');
    } else if (element.isBlock() || element.nameIs("br")) {
      append('\n');
    }
  }

  private void append(char c) {
    if (c != '\n' || !isLineBlank) {
      text.append(c);
    }
    isLineBlank = c == '\n' || (isLineBlank && Character.isWhitespace(c));
  }
}
