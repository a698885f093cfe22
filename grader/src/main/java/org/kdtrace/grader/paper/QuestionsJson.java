package org.kdtrace.grader.paper;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.kdtrace.json.Field;
import org.kdtrace.json.ProblemJson;

/** The {@code questions} of a stored paper: concrete problems, each with its points. */
public final class QuestionsJson {
  private QuestionsJson() {}

  public static void write(JsonGenerator out, List<Question> questions) throws IOException {
    out.writeArrayFieldStart("questions");
    for (Question question : questions) {
      out.writeStartObject();
      out.writeNumberField("points", question.points());
      out.writeFieldName("problem");
      ProblemJson.write(out, question.problem());
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  /** Reads them without solving the problems to check them. */
  public static List<Question> read(Field paper) {
    return paper
        .get("questions")
        .list(
            question ->
                new Question(
                    ProblemJson.unchecked(question.get("problem")),
                    question.get("points").decimal()));
  }
}
