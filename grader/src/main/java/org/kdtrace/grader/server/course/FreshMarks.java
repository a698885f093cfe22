package org.kdtrace.grader.server.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kdtrace.grader.marked.MarkedPaper;

/** Keeps a submission's marks for the feedback page that follows it, to save marking twice. */
public final class FreshMarks {
  private static final int MOST = 64;

  private final Map<Key, MarkedPaper> kept = new LinkedHashMap<>();

  private record Key(String attempt, int revision) {}

  synchronized void keep(Activity activity, Attempt attempt, MarkedPaper marked) {
    kept.put(new Key(attempt.id(), activity.revision()), marked);
    if (kept.size() > MOST) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  /** Hands the marks over, once, if this replica made them under the set now in force. */
  synchronized Optional<MarkedPaper> take(Activity activity, Attempt attempt) {
    return Optional.ofNullable(kept.remove(new Key(attempt.id(), activity.revision())));
  }
}
