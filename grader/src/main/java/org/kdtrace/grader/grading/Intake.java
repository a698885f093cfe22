package org.kdtrace.grader.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.kdtrace.collect.Lists;
import org.kdtrace.grader.assignment.Assignment;
import org.kdtrace.grader.assignment.Workers;
import org.kdtrace.grader.lms.Download;
import org.kdtrace.grader.lms.Skipped;
import org.kdtrace.grader.lms.SubmittedFile;
import org.kdtrace.grader.lms.Submitter;
import org.kdtrace.grader.roster.Roster;
import org.kdtrace.grader.roster.Student;

/** Sorts a download into a pile for each student, and accounts for every other file. */
final class Intake {
  private final Assignment assignment;
  private final Owners owners;
  private final int sharedFolders;
  private final Map<String, Student> byFolder = new HashMap<>();
  private final Map<String, Pile> piles = new LinkedHashMap<>();
  private final List<FileSummary> others = new ArrayList<>();

  /** All that one student handed in. */
  record Pile(
      Student student, List<Submitter> submitters, List<Work.Part> lost, Set<String> doubts) {
    Work load() {
      List<Work.Part> parts = new ArrayList<>(lost);
      Set<String> concerns = new LinkedHashSet<>(doubts);
      List<String> team = new ArrayList<>();
      for (Submitter submitter : submitters) {
        parts.addAll(Lists.map(submitter.files(), Work.Part::of));
        team.addAll(Lists.map(submitter.students(), Student::id));
        concerns.addAll(submitter.doubts());
        if (submitter.files().isEmpty()) {
          String why = String.join(" ", submitter.notes());
          parts.add(
              Work.Part.faulty(
                  submitter.label(), why.isEmpty() ? "there is no file that can be read." : why));
        }
      }
      return new Work(parts, List.copyOf(concerns), team, submitters.size() == 1);
    }
  }

  /**
   * @param roster the assignment's; with variants, whoever is known so far
   * @param isOurs whether a path of the download is a file of the assignment or of its grades
   */
  Intake(
      Assignment assignment,
      Roster roster,
      Download download,
      Predicate<String> isOurs,
      Workers workers) {
    this.assignment = assignment;
    this.owners = new Owners(roster, assignment.scheme().problemIds());
    if (assignment.hasRoster()) {
      assignment.seats().forEach(seat -> byFolder.put(seat.folder(), seat.student()));
    }
    List<Submitter> nameless = new ArrayList<>();
    for (Submitter submitter : download.submitters()) {
      submitter.students().forEach(student -> pile(student).submitters().add(submitter));
      if (submitter.students().isEmpty() && !isOurs.test(submitter.label())) {
        nameless.add(submitter);
      }
    }
    sharedFolders = Owners.sharedFolders(nameless.stream().map(Submitter::hints).toList());
    List<Optional<String>> named = workers.quietly().map("Sorting", nameless, this::named);
    for (int i = 0; i < nameless.size(); i++) {
      place(nameless.get(i), named.get(i));
    }
    if (!assignment.hasRoster()) {
      piles.values().forEach(Intake::doubtStrays);
    }
    download.skipped().stream()
        .filter(skipped -> !isOurs.test(skipped.path()))
        .forEach(skipped -> account(skipped, download.platform().isEmpty()));
  }

  /** By student id. */
  Map<String, Pile> piles() {
    return piles;
  }

  /** The files that are in no pile. */
  List<FileSummary> others() {
    return others;
  }

  private Pile pile(Student student) {
    // Without a roster, ids that differ in letter case are one student, as they are one variant.
    String key = assignment.hasRoster() ? student.id() : Assignment.fold(student.id());
    return piles.computeIfAbsent(
        key,
        unused ->
            new Pile(
                owners.roster().withId(student.id()).orElse(student),
                new ArrayList<>(),
                new ArrayList<>(),
                new LinkedHashSet<>()));
  }

  private List<Student> byPlace(List<String> hints) {
    return owners.byPlace(
        Lists.map(hints, hint -> byFolder.containsKey(hint) ? byFolder.get(hint).id() : hint));
  }

  /**
   * The student whom the content names. It is read only where the file's place leaves that open.
   */
  private Optional<String> named(Submitter submitter) {
    return byPlace(submitter.hints()).isEmpty()
        ? submitter.files().stream()
            .flatMap(file -> Script.named(Work.Part.of(file).bytes()).stream())
            .findFirst()
        : Optional.empty();
  }

  private void place(Submitter submitter, Optional<String> named) {
    List<Student> found = byPlace(submitter.hints());
    Optional<Student> signer = named.flatMap(owners::find);
    if (found.isEmpty()) {
      List<Student> mentioned = owners.byWords(submitter.hints());
      boolean agrees =
          signer.isPresent() && (mentioned.size() != 1 || mentioned.contains(signer.get()));
      found = agrees ? List.of(signer.get()) : mentioned.size() == 1 ? mentioned : List.of();
    }
    if (found.isEmpty()
        && !assignment.hasRoster()
        && (named.isPresent() || !submitter.hints().isEmpty())) {
      String id = named.orElseGet(() -> ownName(submitter.hints()));
      found = List.of(Student.of(id.strip(), "", ""));
    }
    if (found.isEmpty()) {
      String why =
          named
              .map(
                  id ->
                      "It names \""
                          + id
                          + "\", who is not on the roster. If that is a late student, add them with kdtrace generate --add. Otherwise rename the file to its owner’s id.")
              .orElse(
                  "Neither its name nor its content says whose it is. Rename it to its owner’s id.");
      for (SubmittedFile file : submitter.files()) {
        others.add(new FileSummary(file.path(), "", FileSummary.Fate.UNMATCHED, why));
      }
      return;
    }
    Pile pile = pile(found.get(0));
    pile.submitters().add(submitter);
    if (found.size() > 1) {
      pile.doubts().add(submitter.label() + " is also named after " + found.get(1).label() + ".");
    }
  }

  /** Without a roster, the outermost name that sets a file apart is taken as an id. */
  private String ownName(List<String> hints) {
    int own = hints.size() - 1 - sharedFolders;
    String stem = Assignment.fold(hints.get(0));
    boolean isAnybodys =
        stem.matches("answers?|submission|solutions?|trace")
            || stem.equals(Assignment.fold(assignment.id()))
            || owners.problemIds().contains(hints.get(0));
    return hints.get(own == 0 && isAnybodys && hints.size() > 1 ? 1 : own);
  }

  /** Without a roster, a copy under a classmate's name lands on the pile of whom it names. */
  private static void doubtStrays(Pile pile) {
    String id = Assignment.fold(pile.student().id());
    List<Submitter> plain =
        pile.submitters().stream().filter(each -> !each.hints().isEmpty()).toList();
    List<String> strays =
        plain.stream()
            .map(Submitter::label)
            .filter(path -> !Assignment.fold(path).contains(id))
            .toList();
    if (!strays.isEmpty() && strays.size() < plain.size()) {
      pile.doubts()
          .add(strays.get(0) + " names this student too, and may be somebody else’s copy.");
    }
  }

  private void account(Skipped skipped, boolean isPlain) {
    boolean isLost = skipped.reason().needsAttention();
    List<Student> found = isLost && isPlain ? byPlace(hints(skipped.path())) : List.of();
    if (!found.isEmpty()) {
      pile(found.get(0)).lost().add(Work.Part.faulty(skipped.path(), skipped.detail()));
      return;
    }
    String reason = skipped.reason().toString();
    others.add(
        new FileSummary(
            skipped.path(),
            "",
            isLost ? FileSummary.Fate.UNMATCHED : FileSummary.Fate.SET_ASIDE,
            Character.toUpperCase(reason.charAt(0))
                + reason.substring(1)
                + ". "
                + skipped.detail()));
  }

  private static List<String> hints(String path) {
    List<String> hints =
        new ArrayList<>(List.of(path.replaceFirst("\\.[^./]*$", "").split("/", -1)));
    Collections.reverse(hints);
    return hints;
  }
}
