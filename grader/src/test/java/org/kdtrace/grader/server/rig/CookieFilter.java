package org.kdtrace.grader.server.rig;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kdtrace.grader.lti.mock.Loopback;

/** A proxy in front of a server that withholds cookies from frames, as a strict browser does. */
public final class CookieFilter implements AutoCloseable {
  private static final List<String> FORWARDED =
      List.of("Accept", "Origin", "Sec-Fetch-Dest", "Cookie");
  private static final List<String> RETURNED =
      List.of(
          "Content-Type", "Content-Security-Policy", "Referrer-Policy", "Location", "Set-Cookie");

  private final Loopback web = new Loopback(this::forward);
  private volatile String server;

  public String url() {
    return web.url();
  }

  public void standBefore(Site site) {
    server = site.url("");
  }

  private Loopback.Reply forward(Loopback.Request request) {
    boolean isFramed = !request.header("Sec-Fetch-Dest").equals("document");
    String[] headers =
        FORWARDED.stream()
            .filter(name -> !request.header(name).isEmpty() && !(isFramed && name.equals("Cookie")))
            .flatMap(name -> Stream.of(name, request.header(name)))
            .toArray(String[]::new);
    String url = server + request.uri();
    Web.Page page =
        request.method().equals("GET")
            ? Web.get(url, headers)
            : Web.post(
                url,
                request.header("Content-Type"),
                HttpRequest.BodyPublishers.ofString(request.body()),
                headers);
    return new Loopback.Reply(
        page.status(),
        RETURNED.stream()
            .filter(name -> !page.header(name).isEmpty())
            .collect(Collectors.toMap(name -> name, page::header)),
        page.body());
  }

  @Override
  public void close() {
    web.close();
  }
}
