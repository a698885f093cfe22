package org.kdtrace.grader.lms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.roster.Table;

/** {@code name_number_assignsubmission_plugin}, as a folder or before the file's own name. */
final class MoodleNames implements Naming {
  private static final Pattern NAME =
      Pattern.compile("(.*?)(?:_(\\d+))?_assignsubmission_([a-z]+)(?:_(.+)?)?");
  private static final Pattern BLIND =
      Pattern.compile("participant.?|teilnehmer(in)?|partecipante|deelnemer");

  private final Map<String, List<Student>> olderTeams = new HashMap<>();
  private boolean numbersFit;
  private boolean isIndividual;
  private boolean isBlind;

  @Override
  public Optional<Claim> read(List<String> segments, int index) {
    Matcher match = NAME.matcher(segments.get(index));
    if (!match.matches()) {
      return Optional.empty();
    }
    String file = Claim.fileName(segments, index, match.group(4));
    boolean isText = match.group(3).equals("onlinetext") && file.endsWith(".html");
    String number = Objects.requireNonNullElse(match.group(2), "");
    return Optional.of(
        new Claim(
            number,
            match.group(1),
            "",
            0,
            false,
            isText ? Claim.Kind.TEXT_ENTRY : Claim.Kind.UPLOAD,
            file,
            number.isEmpty() ? null : number));
  }

  @Override
  public void survey(List<Claimed> all, People people) {
    List<Claim> claims = all.stream().map(Claimed::claim).toList();
    isBlind =
        claims.stream().map(Claim::name).distinct().count() == 1
            && claims.stream().map(Claim::id).distinct().count() > 1;
    for (Claim claim : claims) {
      people
          .withId(claim.id())
          .ifPresent(
              student -> {
                numbersFit = true;
                isIndividual |= people.named(claim.name()).contains(student);
                olderTeam(claim, student, people)
                    .ifPresent(
                        team ->
                            olderTeams
                                .computeIfAbsent(team, unused -> new ArrayList<>())
                                .add(student));
              });
    }
  }

  /** Before 4.1, each member has a copy of a team's files under "team-member". */
  private static Optional<String> olderTeam(Claim claim, Student student, People people) {
    String name = claim.name();
    for (int dash = name.indexOf('-'); dash > 0; dash = name.indexOf('-', dash + 1)) {
      if (people.named(name.substring(dash + 1)).contains(student)) {
        return Optional.of(name.substring(0, dash));
      }
    }
    return Optional.empty();
  }

  @Override
  public Owner owner(List<Claimed> files, People people) {
    Claim claim = files.get(0).claim();
    String name = claim.name();
    Student student = people.withId(claim.id()).orElse(null);
    if (student != null && people.named(name).contains(student)) {
      return Owner.of(student);
    }
    // From 4.1, a team's number is the group's id, which may also be some participant's.
    if (!people.group(name).isEmpty()) {
      return Owner.group(name, people.group(name));
    }
    if (student == null) {
      return numbersFit || people.named(name).isEmpty() || people.hasOutsider(name)
          ? unknown(claim)
          : Owner.named(
              name,
              people.named(name),
              "Matched by name, as the roster has no participant numbers of this assignment.");
    }
    Optional<String> team = olderTeam(claim, student, people);
    if (team.isPresent()) {
      List<Student> members =
          olderTeams.getOrDefault(team.get(), List.of()).stream().distinct().toList();
      return members.size() > 1 ? Owner.group(team.get(), members) : Owner.of(student);
    }
    if (isBlind || student.name().isEmpty() || BLIND.matcher(Table.key(name)).matches()) {
      return Owner.of(student);
    }
    if (people.isAnothers(name, student)) {
      return Owner.ambiguous(
          "Moodle lists "
              + name
              + " as participant "
              + claim.id()
              + ", but on the roster that is "
              + student.label()
              + ". Give this assignment's grading worksheet with --gradebook.");
    }
    return isIndividual || resembles(name, student, people) || isSignedBy(files, student)
        ? new Owner(List.of(student), null, "Moodle lists this student as " + name + ".")
        : unknown(claim);
  }

  /** Sites put a username or a part of the name where the full name would be. */
  private static boolean resembles(String name, Student student, People people) {
    return Stream.concat(Arrays.stream(student.name().split("[ ,]+")), Stream.of(student.name()))
            .map(Table::key)
            .anyMatch(word -> word.length() > 2 && Table.key(name).contains(word))
        || people.find(name).filter(student::equals).isPresent();
  }

  private static boolean isSignedBy(List<Claimed> files, Student student) {
    return files.stream()
        .flatMap(file -> file.entry().statedId().stream())
        .anyMatch(student.id()::equalsIgnoreCase);
  }

  private static Owner unknown(Claim claim) {
    return new Owner(
        List.of(),
        Skipped.Reason.UNKNOWN_STUDENT,
        (claim.name() + " " + claim.id()).strip()
            + " is no student or group on the assignment's roster. For teams, give this assignment's grading worksheet with --gradebook.");
  }
}
