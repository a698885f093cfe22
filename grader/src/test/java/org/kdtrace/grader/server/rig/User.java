package org.kdtrace.grader.server.rig;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.json.Json;

/** Somebody with a session, who sends what the pages would. */
public record User(String base, String session, Visit visit) {
  public Web.Page post(String path, Object... namesAndValues) {
    Map<String, String> fields = new HashMap<>(Map.of("session", session));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
    return Web.post(base + path, fields);
  }

  public Web.Page submit(int attempt, String answer) {
    return post(
        "/student/submit", "attempt", attempt, "answer", answer, "tab", "submitting", "edition", 1);
  }

  public Web.Page save(String tab, int edition, String draft) {
    return post("/student/draft", "attempt", 1, "answer", draft, "tab", tab, "edition", edition);
  }

  /** The saved versions of an attempt's work, the latest first. */
  public List<String> drafts(int attempt) {
    return Json.parse(post("/student/load", "attempt", attempt).ok().body())
        .get("versions")
        .list(version -> version.get("answer").text());
  }

  public Web.Page start(int attempt) {
    return post("/student/start", "attempt", attempt);
  }

  public Web.Page feedback(int attempt) {
    return post("/student/feedback", "attempt", attempt);
  }

  /** The same person at another replica. */
  public User at(String otherBase) {
    return new User(otherBase, session, visit);
  }
}
