package org.kdtrace.grader.autograder;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.draw.Figure;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.feedback.FeedbackText;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.marking.OperationMarks;
import org.kdtrace.grader.paper.FeedbackLevel;

/** An outcome as inert lines of text and pictures, which can be cut down to a platform's size. */
record Report(List<String> notes, List<Part> parts) {
  private static final int MOST_PICTURES = 16;
  private static final int FIRST_ALLOWANCE = 1 << 20;
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Pattern TAG = Pattern.compile("<(?=[A-Za-z/!?])");

  /**
   * One question.
   *
   * @param lines indented by two spaces for each level; the first is a heading
   * @param legend how to read the pictures
   */
  record Part(MarkedQuestion question, List<String> lines, List<Picture> pictures, String legend) {
    String name() {
      return inert("Problem " + question.question().id());
    }
  }

  /** Has pictures of the operations with mistakes, as far as the feedback level allows. */
  static Report of(Outcome outcome, @Nullable Function<Figure, Optional<Picture>> draw) {
    MarkedPaper marked = outcome.marked();
    List<Part> parts = new ArrayList<>();
    if (marked != null) {
      FeedbackLevel level = marked.paper().feedback();
      long waiting =
          marked.questions().stream().filter(question -> !mistaken(question).isEmpty()).count();
      long room = draw == null || level == FeedbackLevel.SCORE ? 0 : MOST_PICTURES;
      for (MarkedQuestion question : marked.questions()) {
        // Each question with mistakes gets its share, and at least a plane and a tree while they
        // last.
        long share =
            mistaken(question).isEmpty() ? 0 : Math.min(room, Math.max(2, room / waiting--));
        Part part =
            part(
                question,
                level,
                share,
                Objects.requireNonNullElse(draw, figure -> Optional.empty()));
        room -= part.pictures().size();
        parts.add(part);
      }
    }
    return new Report(outcome.notes().stream().map(Report::inert).toList(), parts);
  }

  /** The operations that are answered, but not all right. */
  private static List<Integer> mistaken(MarkedQuestion question) {
    List<OperationMarks> operations = question.assessment().marks().operations();
    return IntStream.range(0, operations.size())
        .filter(
            index ->
                !operations.get(index).isUnanswered()
                    && !operations.get(index).mistakes().isEmpty())
        .boxed()
        .toList();
  }

  private static Part part(
      MarkedQuestion question,
      FeedbackLevel level,
      long most,
      Function<Figure, Optional<Picture>> draw) {
    Marks marks = question.assessment().marks();
    List<Figures> shown = new ArrayList<>();
    List<Picture> pictures = new ArrayList<>();
    for (int index : mistaken(question).stream().limit(most).toList()) {
      String place = marks.operations().size() > 1 ? "Operation " + (index + 1) + ": " : "";
      for (Figures figures :
          List.of(Figures.marked(marks, index, level), Figures.after(marks, index, level))) {
        if (pictures.size() < most) {
          shown.add(figures);
          figures.figures().stream()
              .limit(most - pictures.size())
              .flatMap(figure -> draw.apply(figure).stream())
              .forEach(
                  picture ->
                      pictures.add(
                          new Picture(
                              picture.url(), place + picture.caption(), picture.description())));
        }
      }
    }
    return new Part(
        question,
        FeedbackText.render(question, level).lines().map(Report::inert).toList(),
        pictures,
        legend(shown));
  }

  private static String legend(List<Figures> figures) {
    return figures.stream()
        .flatMap(each -> each.legend().stream())
        .map(key -> key.words() + ": " + key.text())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** One line, with nothing that a terminal, or a page that failed to escape it, would act on. */
  static String inert(String text) {
    return TAG.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll("< ");
  }

  /** The fullest version of this report whose file is no larger than a limit. */
  byte[] fit(int mostBytes, Function<Report, String> writer) {
    for (int allowance = FIRST_ALLOWANCE; ; allowance /= 2) {
      byte[] bytes = writer.apply(cut(allowance)).getBytes(StandardCharsets.UTF_8);
      if (bytes.length <= mostBytes || allowance == 0) {
        return bytes;
      }
    }
  }

  private Report cut(int allowance) {
    int share = allowance / (parts.size() + 1);
    int forPictures = allowance;
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      List<Picture> pictures = new ArrayList<>();
      for (Picture picture : part.pictures()) {
        if (picture.url().length() <= forPictures) {
          forPictures -= picture.url().length();
          pictures.add(picture);
        }
      }
      kept.add(new Part(part.question(), cut(part.lines(), share), pictures, part.legend()));
    }
    return new Report(cut(notes, share), kept);
  }

  private static List<String> cut(List<String> lines, int characters) {
    List<String> kept = new ArrayList<>();
    int left = characters;
    for (String line : lines) {
      if (line.length() > left) {
        kept.add(
            inert(line.substring(0, Math.min(line.length(), Math.max(left, 40)))) + " [cut short]");
        break;
      }
      kept.add(line);
      left -= line.length();
    }
    return kept;
  }
}
