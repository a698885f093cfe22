package org.kdtrace.grader.server.guards;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.server.store.Tokens;

/**
 * The content security policy for one kind of page. It allows the scripts and styles of a sample
 * that holds nobody's text. Hashing each page as it is sent would allow whatever got into it.
 */
public final class ContentPolicy {
  private final Supplier<String> sample;
  private @Nullable String sources;

  public ContentPolicy(Supplier<String> sample) {
    this.sample = sample;
  }

  /** For a page whose forms stay with the tool. Any site may frame it, as an LMS has to. */
  public String header() {
    return headerForLeaving() + "; form-action 'self'";
  }

  /** For a page that sends a form to a platform, which may redirect it anywhere. */
  public synchronized String headerForLeaving() {
    if (sources == null) {
      Document page = Jsoup.parse(sample.get());
      sources =
          "default-src 'none'; base-uri 'none'; connect-src 'self'; img-src data:; script-src "
              + hashes(page, "script:not([type=application/json])")
              + "; style-src "
              + hashes(page, "style")
              + "; style-src-attr 'unsafe-inline'";
    }
    return sources;
  }

  private static String hashes(Document page, String elements) {
    String hashes =
        page.select(elements).stream()
            // A browser hashes the text after it has mended the line ends.
            .map(
                element ->
                    "'sha256-" + Tokens.digest(element.data().replaceAll("\r\n?", "\n")) + "'")
            .distinct()
            .collect(Collectors.joining(" "));
    return hashes.isEmpty() ? "'none'" : hashes;
  }
}
