package org.kdtrace.grader.lms;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kdtrace.grader.roster.Student;

/** {@code name[_LATE]_userId_attachmentId_original}, or the anonymous and text-entry forms. */
final class CanvasNames implements Naming {
  private static final String FILE = "_(?:(\\d{1,18})_(.+)|(text|link)\\.html)";
  private static final Pattern NAMED = Pattern.compile("([^ ]*?)(_LATE)?_(\\d+)" + FILE);
  private static final Pattern ANONYMOUS =
      Pattern.compile("(LATE_)?anon(_LATE)?_([A-Za-z0-9]+)" + FILE);
  private static final Pattern NUMBERED =
      Pattern.compile("([^ ]*?_\\d{1,2})(_LATE)?_(\\d+)" + FILE);
  private static final String ANON = "anon";

  private final People people;
  private boolean idsFit;

  CanvasNames(People people) {
    this.people = people;
  }

  /** Whether a name is surely Canvas's, without a roster to go by. */
  static boolean isUpload(String name) {
    return name.matches("[\\p{Ll}\\p{Lo}\\p{M}]+(_LATE)?_\\d+_\\d+_.+")
        && !name.startsWith("submissions");
  }

  @Override
  public Optional<Claim> read(List<String> segments, int index) {
    String entry = segments.get(index);
    if (index < segments.size() - 1 && !Entry.isZip(entry)) {
      return Optional.empty();
    }
    Matcher match = ANONYMOUS.matcher(entry);
    boolean isAnonymous = match.matches();
    if (!isAnonymous) {
      match = NAMED.matcher(entry);
      if (!match.matches()) {
        return Optional.empty();
      }
      // In team_1_101_555_trace.json, the 1 belongs to the group's name.
      Matcher numbered = NUMBERED.matcher(entry);
      if (numbered.matches()
          && numbered.end(1) == match.end(3)
          && people.withId(numbered.group(3)).isPresent()
          && (!people.group(numbered.group(1)).isEmpty()
              || (people.withId(match.group(3)).isEmpty() && numbered.group(3).length() > 2))) {
        match = numbered;
      }
    }
    boolean isLate = match.group(2) != null || entry.startsWith("LATE_");
    Claim.Kind kind =
        match.group(6) == null
            ? Claim.Kind.UPLOAD
            : match.group(6).equals("text") ? Claim.Kind.TEXT_ENTRY : Claim.Kind.LINK;
    boolean isUpload = kind == Claim.Kind.UPLOAD;
    return Optional.of(
        new Claim(
            match.group(3),
            isAnonymous ? ANON : match.group(1),
            // A download has one attempt each. Where two were merged, a late one is the later.
            isLate ? "late" : "",
            isUpload ? Long.parseLong(match.group(4)) : 0,
            isLate,
            kind,
            Claim.fileName(
                segments,
                index,
                isUpload ? match.group(5) : kind == Claim.Kind.LINK ? "the link" : "text entry"),
            isUpload ? address(entry, match.start(5)) : null));
  }

  /** Canvas goes by the two ids, but passes over a name whose last part starts with "link". */
  private static String address(String entry, int original) {
    return entry.substring(entry.lastIndexOf('_') + 1).startsWith("link")
        ? entry.substring(0, original) + "feedback.txt"
        : entry;
  }

  /** Whether some name is a student's or a group's, beside an id that is theirs too. */
  boolean isCertain(List<Claimed> claimed) {
    return claimed.stream()
        .map(Claimed::claim)
        .anyMatch(
            claim ->
                people
                    .withId(claim.id())
                    .filter(
                        student ->
                            people.named(claim.name()).contains(student)
                                || people.group(claim.name()).contains(student))
                    .isPresent());
  }

  /** Whether these are more likely Canvas's names than plain ones with numbers in them. */
  boolean isLikely(List<Claimed> claimed, int files) {
    List<String> names = claimed.stream().map(file -> file.claim().name()).toList();
    return names.stream().anyMatch(name -> name.equals(ANON) || !people.named(name).isEmpty())
        || (2 * names.size() > files
            && names.stream().noneMatch(name -> people.withId(name).isPresent()));
  }

  @Override
  public void survey(List<Claimed> all, People people) {
    idsFit = all.stream().anyMatch(file -> people.withId(file.claim().id()).isPresent());
  }

  @Override
  public Owner owner(List<Claimed> files, People people) {
    Claim claim = files.get(0).claim();
    Student student = people.withId(claim.id()).orElse(null);
    if (claim.name().equals(ANON) && (student == null || !people.named(ANON).contains(student))) {
      return new Owner(List.of(), null, "Graded anonymously: only the file says whose it is.");
    }
    if (student == null) {
      return idsFit || people.named(claim.name()).isEmpty() || people.hasOutsider(claim.name())
          ? Owner.unknown("Canvas user " + claim.id())
          : Owner.named(
              claim.name(),
              people.named(claim.name()),
              "Matched by name, as the roster has no Canvas ids.");
    }
    List<Student> members = people.group(claim.name());
    if (members.contains(student) && !people.named(claim.name()).contains(student)) {
      return Owner.group(claim.name(), members);
    }
    if (!people.named(claim.name()).contains(student) && people.isAnothers(claim.name(), student)) {
      return Owner.ambiguous(
          "Canvas lists "
              + claim.name()
              + " as user "
              + claim.id()
              + ", but on the roster that is "
              + student.label()
              + ". Give Canvas's export with --gradebook.");
    }
    boolean isOwnName = student.name().isEmpty() || people.named(claim.name()).contains(student);
    return new Owner(
        List.of(student),
        null,
        isOwnName
            ? ""
            : "Canvas lists it under "
                + claim.name()
                + ". If that is a group, only this member is graded: Canvas does not name the others.");
  }
}
