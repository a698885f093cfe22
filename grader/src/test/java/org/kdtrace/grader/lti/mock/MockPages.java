package org.kdtrace.grader.lti.mock;

import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Entities;

/** The mock platform's pages. */
final class MockPages {
  /** Canvas's frame for tools that get no cookies. */
  static final String STORAGE =
      """
      <script>
      const kept = new Map();
      addEventListener("message", ({ source, origin, data: { subject, message_id, key, value } }) => {
        if (subject === "lti.put_data") kept.set(origin + key, value);
        source.postMessage({ subject: subject + ".response", message_id, key, value: kept.get(origin + key) }, origin);
      });
      </script>""";

  private MockPages() {}

  static String posting(String action, Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(
            field ->
                "<input type=hidden name="
                    + field.getKey()
                    + " value=\""
                    + Entities.escape(field.getValue())
                    + "\">")
        .collect(
            Collectors.joining(
                "",
                "<form method=post action=\"" + Entities.escape(action) + "\">",
                "</form><script>document.forms[0].submit()</script>"));
  }

  /** A course page with the tool in a frame. It records the messages that it gets in its title. */
  static String course(String source, boolean answersStorage) {
    return "<script>addEventListener('message', (event) => document.title = event.data.subject)</script>"
        + "<iframe hidden name=storage src="
        + (answersStorage ? "/storage" : "/silent")
        + "></iframe>"
        + "<iframe id=tool name=tool width=1200 height=850></iframe>"
        + "<script>onload = () => document.querySelector('#tool').src = '"
        + source
        + "'</script>";
  }
}
