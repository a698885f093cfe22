package org.kdtrace.grader.server.course;

import java.util.List;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.paper.QuestionsJson;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;

/** A paper as the database holds it: concrete problems, which no later generator can change. */
final class PaperJson {
  private PaperJson() {}

  static String text(List<Question> questions) {
    return Json.compact(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", Json.FORMAT);
          QuestionsJson.write(out, questions);
          out.writeEndObject();
        });
  }

  static List<Question> questions(String text) {
    Field paper = Json.parse(text);
    ProblemJson.checkFormat(paper);
    return QuestionsJson.read(paper);
  }
}
