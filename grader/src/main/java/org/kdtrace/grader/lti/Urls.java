package org.kdtrace.grader.lti;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules for the addresses that the tool sends requests or browsers to. */
public final class Urls {
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}",
          Pattern.CASE_INSENSITIVE);

  private Urls() {}

  /** Parses an address. It must be https, or http on this machine. */
  public static URI secure(String text, String what) {
    try {
      URI url = new URI(text.strip());
      if (url.getHost() != null
          && url.getRawUserInfo() == null
          && url.getPort() <= 65_535
          && ("https".equalsIgnoreCase(url.getScheme())
              || ("http".equalsIgnoreCase(url.getScheme()) && isLoopback(url)))) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw new LtiException(what + " is not a web address: " + e.getReason() + ".");
    }
    throw new LtiException(
        what + " must start with https:// and hold no user name. Plain http is for loopback only.");
  }

  /** Decided by spelling alone, so that no name server has a say. */
  public static boolean isLoopback(URI url) {
    return url.getHost() != null && LOOPBACK.matcher(url.getHost()).matches();
  }

  /** Scheme, host and port, as a browser writes them. */
  public static String origin(URI url) {
    String scheme = url.getScheme().toLowerCase(Locale.ROOT);
    boolean isUsual = url.getPort() == -1 || url.getPort() == (scheme.equals("https") ? 443 : 80);
    return scheme
        + "://"
        + url.getHost().toLowerCase(Locale.ROOT)
        + (isUsual ? "" : ":" + url.getPort());
  }

  /** Fields in the encoding of a form or a query. */
  public static String form(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
        .collect(Collectors.joining("&"));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  static URI withQuery(URI url, Map<String, String> fields) {
    String own = url.getRawQuery() == null ? "" : url.getRawQuery() + "&";
    return URI.create(origin(url) + url.getRawPath() + "?" + own + form(fields));
  }

  /** A line item's scores. Moodle's line items have a query, which stays at the end. */
  static URI scores(URI lineItem) {
    String path = lineItem.getRawPath();
    return URI.create(
        origin(lineItem)
            + (path.endsWith("/") ? path : path + "/")
            + "scores"
            + (lineItem.getRawQuery() == null ? "" : "?" + lineItem.getRawQuery()));
  }
}
