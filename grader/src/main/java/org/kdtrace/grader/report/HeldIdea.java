package org.kdtrace.grader.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.draw.Figures;
import org.kdtrace.grader.feedback.OperationReview;
import org.kdtrace.grader.feedback.QuestionReview;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.Sighting;
import org.kdtrace.grader.grading.Status;
import org.kdtrace.grader.grading.StudentSummary;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marked.MarkedQuestion;
import org.kdtrace.grader.marking.Marks;
import org.kdtrace.grader.paper.FeedbackLevel;

/**
 * A misconception and the students who hold it.
 *
 * @param possible those for whom the evidence is thin
 * @param share those who likely hold it, in per cent of the marked students
 */
public record HeldIdea(
    String id,
    String title,
    String explanation,
    boolean convention,
    List<Person> likely,
    List<Person> possible,
    int share,
    @Nullable Example example) {

  /** One student's operation, without their name, so that it can be shown in class. */
  public record Example(String problem, OperationReview operation, Figures figures) {}

  private record Holder(StudentSummary student, Sighting sighting) {}

  /** The most widely held first. */
  static List<HeldIdea> in(ClassSummary summary) {
    Map<String, List<Holder>> byIdea = new TreeMap<>();
    for (StudentSummary student : summary.students()) {
      for (Sighting sighting : student.sightings()) {
        byIdea
            .computeIfAbsent(sighting.misconception().id(), id -> new ArrayList<>())
            .add(new Holder(student, sighting));
      }
    }
    int marked = summary.with(Status.GRADED).size() + summary.with(Status.FLAGGED).size();
    return byIdea.values().stream()
        .map(holders -> of(holders, summary, marked))
        .sorted(
            Comparator.comparingInt((HeldIdea idea) -> -idea.likely().size())
                .thenComparingInt(idea -> -idea.possible().size()))
        .toList();
  }

  private static HeldIdea of(List<Holder> holders, ClassSummary summary, int marked) {
    Holder clearest =
        Collections.min(holders, Comparator.comparing(Holder::sighting, Sighting.CLEAREST));
    Misconception idea = clearest.sighting().misconception();
    List<Person> likely = people(holders, true);
    return new HeldIdea(
        idea.id(),
        idea.title(),
        idea.idea(),
        idea.isConvention(),
        likely,
        people(holders, false),
        Math.round(100f * likely.size() / Math.max(1, marked)),
        summary
            .papers()
            .apply(clearest.student())
            .map(paper -> example(paper, clearest.sighting()))
            .orElse(null));
  }

  private static List<Person> people(List<Holder> holders, boolean likely) {
    return holders.stream()
        .filter(holder -> holder.sighting().isLikely() == likely)
        .map(holder -> Person.of(holder.student()))
        .toList();
  }

  private static Example example(MarkedPaper paper, Sighting sighting) {
    MarkedQuestion question = paper.questions().get(sighting.question());
    Marks marks = question.assessment().marks();
    int index = sighting.operation();
    Figures route = Figures.marked(marks, index, FeedbackLevel.FULL);
    Figures after = Figures.after(marks, index, FeedbackLevel.FULL);
    return new Example(
        question.question().id(),
        QuestionReview.of(question, FeedbackLevel.FULL).operations().get(index),
        new Figures(
            both(route.figures(), after.figures()),
            both(route.legend(), after.legend()),
            both(route.notes(), after.notes())));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
