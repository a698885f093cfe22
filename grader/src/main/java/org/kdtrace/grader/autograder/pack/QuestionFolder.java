package org.kdtrace.grader.autograder.pack;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.autograder.PaperJson;
import org.kdtrace.grader.autograder.Picture;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.grader.worksheet.PrintedProblem;
import org.kdtrace.grader.worksheet.WorksheetPage;
import org.kdtrace.json.Json;

/** The files that make a PrairieLearn question of a pool of papers. */
public final class QuestionFolder {
  /** Each has a worksheet, and the folder goes into the course's git repository. */
  static final int MOST_VARIANTS = 200;

  private static final String IMAGE = "eclipse-temurin:17-jre";
  private static final int TIMEOUT_SECONDS = 60;

  /** The view of question.ftlh. */
  public record Page(String firstProblem) {}

  /** The view of problems.ftlh. */
  public record Problems(List<Shown> problems) {}

  /** A problem in the worksheet's words, with pictures that give no answer away. */
  public record Shown(PrintedProblem words, List<Picture> pictures) {}

  private QuestionFolder() {}

  static String info(Assignment assignment) {
    UUID uuid =
        UUID.nameUUIDFromBytes(
            (assignment.id() + "\n" + assignment.stamp()).getBytes(StandardCharsets.UTF_8));
    return Json.pretty(
        out -> {
          out.writeStartObject();
          out.writeStringField("uuid", uuid.toString());
          out.writeStringField("title", assignment.title());
          out.writeStringField("topic", "kd-trees");
          out.writeStringField("type", "v3");
          out.writeStringField("gradingMethod", "External");
          out.writeBooleanField("showCorrectAnswer", false);
          out.writeObjectFieldStart("externalGradingOptions");
          out.writeStringField("image", IMAGE);
          out.writeStringField("entrypoint", "/grade/tests/run.sh");
          out.writeNumberField("timeout", TIMEOUT_SECONDS);
          out.writeEndObject();
          out.writeEndObject();
        });
  }

  /** PrairieLearn reads the page as a Mustache template, in which an id must stay text. */
  static String page(Templates templates, Paper paper) {
    return templates.render(
        "prairielearn/question.ftlh",
        new Page(paper.questions().get(0).id().replace("{", "{\u200B")));
  }

  /** What server.py reads. It holds no answers. */
  static byte[] pool(Templates templates, String stamp, List<Paper> papers) {
    Archive pool =
        new Archive()
            .add(
                "pool.json",
                Json.compact(
                    out -> {
                      out.writeStartObject();
                      out.writeStringField("stamp", stamp);
                      out.writeNumberField("size", papers.size());
                      out.writeEndObject();
                    }));
    for (int variant = 0; variant < papers.size(); variant++) {
      Paper paper = papers.get(variant);
      pool.add(variant + "/paper.json", PaperJson.text(paper));
      pool.add(
          variant + "/problems.html",
          templates.render("prairielearn/problems.ftlh", problems(paper)));
      pool.add(
          variant + "/worksheet.html",
          WorksheetPage.forStudent(templates, paper, "variant-" + (variant + 1), ""));
    }
    return pool.finish();
  }

  private static Problems problems(Paper paper) {
    List<PrintedProblem> words = PrintedProblem.all(paper);
    return new Problems(
        IntStream.range(0, words.size())
            .mapToObj(
                index ->
                    new Shown(
                        words.get(index),
                        Figures.blank(paper.problems().get(index)).figures().stream()
                            .map(Picture::svg)
                            .toList()))
            .toList());
  }
}
