package org.kdtrace.grader.feedback;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.geometry.Decimals;
import org.kdtrace.grader.diagnosis.Diagnosis;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.draw.Layouts;
import org.kdtrace.grader.io.Utf8Writer;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.template.Templates;
import org.kdtrace.problem.Operation;

/** A student's feedback as one self-contained page, holding only what the paper's level reveals. */
public final class FeedbackPage {
  private static final String PAGE = "feedback/page.ftlh";

  /** The templates that the page is made of. */
  public static final List<String> TEMPLATES = List.of(PAGE, "feedback/parts.ftlh");

  private FeedbackPage() {}

  /**
   * The model of {@code feedback/page.ftlh}.
   *
   * @param level full, hints or score
   * @param ideas the likely misconceptions, each once
   */
  public record View(
      String title,
      String heading,
      String earned,
      String maximum,
      String level,
      List<String> notes,
      List<String> troubles,
      List<Theme> ideas,
      List<Section> questions) {}

  /** A misconception, with the numbers of the questions in which it shows. */
  public record Theme(Idea idea, List<Integer> questions) {}

  /**
   * One question. At the score level it has no parts. A template pays for each value that it reads,
   * so the words that it needs are ready here.
   *
   * @param status right, mistaken, unanswered or unreadable
   * @param points such as "7.5 / 10"
   * @param setting null if there is nothing to show of it
   * @param folded whether it is all right and stands among others; it then has no reasons or rules
   */
  public record Section(
      int number,
      String id,
      String status,
      String summary,
      String points,
      boolean isBlank,
      @Nullable String scoring,
      QuestionReview review,
      boolean folded,
      Sections.@Nullable Setting setting,
      List<Sections.Part> parts) {}

  /** Renders the page. The heading says whose it is, and may be empty. */
  public static String render(Templates templates, MarkedPaper marked, String heading) {
    return render(templates, marked, heading, List.of());
  }

  /** Renders the page with notes from the staff under the total. */
  public static String render(
      Templates templates, MarkedPaper marked, String heading, List<String> notes) {
    Utf8Writer page = new Utf8Writer();
    write(templates, marked, heading, notes, marked.earned(), page);
    return page.toString();
  }

  /**
   * Writes the page with the total that counts, where the staff changed it. A note should say why.
   */
  public static void write(
      Templates templates,
      MarkedPaper marked,
      String heading,
      List<String> notes,
      BigDecimal total,
      Utf8Writer page) {
    Paper paper = marked.paper();
    List<Section> sections = new ArrayList<>();
    for (MarkedQuestion question : marked.questions()) {
      sections.add(
          section(sections.size() + 1, question, paper.feedback(), marked.questions().size() > 1));
    }
    Rendering.write(
        templates,
        PAGE,
        new View(
            paper.title(),
            heading,
            Decimals.plain(total),
            Decimals.plain(paper.maximum()),
            paper.feedback().toString(),
            notes,
            marked.troubles(),
            paper.feedback() == FeedbackLevel.SCORE ? List.of() : themes(marked),
            sections),
        page);
  }

  private static Section section(
      int number, MarkedQuestion question, FeedbackLevel level, boolean isAmongOthers) {
    Marks marks = question.assessment().marks();
    boolean isFolded = isAmongOthers && marks.mistakes().isEmpty();
    QuestionReview review = QuestionReview.of(question, level, isFolded);
    Layouts layouts = new Layouts();
    List<Sections.Part> parts = new ArrayList<>();
    for (OperationReview operation : review.operations()) {
      int index = parts.size();
      // A right answer needs no second one beside it. A build has no route, only the tree it makes.
      boolean isBuild = marks.problem().operations().get(index) instanceof Operation.Build;
      FeedbackLevel drawn = isFolded && !isBuild ? FeedbackLevel.HINTS : level;
      parts.add(
          Sections.Part.of(
              operation,
              review.operations().size() > 1,
              () -> Figures.marked(marks, index, drawn, layouts),
              () -> Figures.after(marks, index, drawn, layouts),
              isBuild));
    }
    Sections.Setting setting =
        parts.isEmpty() ? null : Sections.Setting.of(marks.problem(), !isFolded);
    return new Section(
        number,
        review.id(),
        review.status().word(),
        review.summary(),
        review.earned() + " / " + review.points(),
        review.status().isBlank(),
        review.scoring().isEmpty() ? null : review.scoring(),
        review,
        isFolded,
        setting,
        parts);
  }

  private static List<Theme> themes(MarkedPaper marked) {
    Map<String, Theme> themes = new LinkedHashMap<>();
    for (int number = 1; number <= marked.questions().size(); number++) {
      for (List<Diagnosis> diagnoses :
          marked.questions().get(number - 1).assessment().diagnoses()) {
        for (Diagnosis diagnosis : diagnoses) {
          if (diagnosis.confidence() == Diagnosis.Confidence.LIKELY) {
            List<Integer> questions =
                themes
                    .computeIfAbsent(
                        diagnosis.misconception().id(),
                        id -> new Theme(Idea.of(diagnosis), new ArrayList<>()))
                    .questions();
            if (!questions.contains(number)) {
              questions.add(number);
            }
          }
        }
      }
    }
    return List.copyOf(themes.values());
  }
}
