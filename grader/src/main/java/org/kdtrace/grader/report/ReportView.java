package org.kdtrace.grader.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.grading.ClassSummary;
import org.kdtrace.grader.grading.FileSummary;
import org.kdtrace.grader.grading.Points;
import org.kdtrace.grader.grading.Status;
import org.kdtrace.grader.grading.StudentSummary;

/**
 * What the report's template is given.
 *
 * @param counts how many students have each status
 * @param scores null if nobody is graded
 * @param attention the students who need a person
 * @param unmatched the files that belong to nobody
 */
public record ReportView(
    String title,
    String maximum,
    List<Count> counts,
    Listing<Person> attention,
    Listing<FileSummary> unmatched,
    @Nullable Distribution scores,
    List<Difficulty> problems,
    List<HeldIdea> ideas,
    Listing<Person> overridden,
    Listing<Person> students,
    List<Count> fates,
    Listing<FileSummary> files) {

  /** How many there are of something. */
  public record Count(String what, long count) {}

  static ReportView of(ClassSummary summary) {
    List<StudentSummary> graded = summary.with(Status.GRADED);
    return new ReportView(
        summary.title(),
        Points.text(summary.maximum()),
        Stream.of(Status.GRADED, Status.FLAGGED, Status.UNREADABLE, Status.MISSING)
            .map(status -> new Count(status.toString(), summary.with(status).size()))
            .toList(),
        people(summary, StudentSummary::needsPerson),
        Listing.of(summary.unmatched()),
        graded.isEmpty()
            ? null
            : Distribution.of(
                graded.stream().map(StudentSummary::score).toList(), summary.maximum()),
        IntStream.range(0, summary.problems().size())
            .mapToObj(index -> Difficulty.of(summary.problems().get(index), index, graded))
            .toList(),
        HeldIdea.in(summary),
        people(summary, student -> !student.overrides().isEmpty()),
        people(summary, student -> true),
        summary.files().stream()
            .collect(Collectors.groupingBy(FileSummary::fate, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> new Count(entry.getKey().toString(), entry.getValue()))
            .toList(),
        Listing.of(
            summary.files().stream()
                .sorted(Comparator.comparing(FileSummary::fate).thenComparing(FileSummary::name))
                .toList()));
  }

  private static Listing<Person> people(ClassSummary summary, Predicate<StudentSummary> wanted) {
    return Listing.of(summary.students().stream().filter(wanted).map(Person::of).toList());
  }
}
