package org.kdtrace.grader.server.instructor;

import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.server.course.Settings;
import org.kdtrace.grader.server.guards.Fields;

/** The settings as a form shows them. No number of attempts means no limit. */
public record SettingsForm(String attempts, String feedback, String counting) {
  static SettingsForm of(Settings settings) {
    return new SettingsForm(
        settings.attempts() == 0 ? "" : String.valueOf(settings.attempts()),
        settings.feedback().toString(),
        settings.counting().toString());
  }

  static Settings read(Fields fields) {
    return new Settings(
        fields.optional("attempts").isEmpty()
            ? 0
            : fields.number("attempts", 1, Settings.MOST_ATTEMPTS),
        fields.choice("feedback", FeedbackLevel.values()),
        fields.choice("counting", Settings.Counting.values()));
  }
}
