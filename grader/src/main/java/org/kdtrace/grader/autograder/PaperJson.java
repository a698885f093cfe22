package org.kdtrace.grader.autograder;

import java.util.List;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.paper.QuestionsJson;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.solve.ProblemCheck;

/** A paper as one JSON text, which holds its problems and no answers. */
public final class PaperJson {
  private static final String FORMAT = "kdtrace-paper/1";

  private PaperJson() {}

  public static String text(Paper paper) {
    return Json.compact(
        out -> {
          out.writeStartObject();
          out.writeStringField("format", FORMAT);
          out.writeStringField("assignment", paper.assignment());
          out.writeStringField("title", paper.title());
          out.writeStringField("feedback", paper.feedback().toString());
          QuestionsJson.write(out, paper.questions());
          out.writeEndObject();
        });
  }

  static Paper read(String text) {
    Field file = Json.parse(text);
    file.get("format").oneOf(List.of(FORMAT));
    List<Question> questions = QuestionsJson.read(file);
    questions.forEach(question -> ProblemCheck.solve(question.problem()));
    return new Paper(
        file.get("assignment").text(),
        file.get("title").text(),
        file.get("feedback").oneOf(FeedbackLevel.values()),
        questions);
  }
}
