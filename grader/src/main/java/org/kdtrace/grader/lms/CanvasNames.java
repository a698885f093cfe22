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
  public Optional<Claim> claim(List<String> segments) {
    return Claim.outermost(
        segments,
        index ->
            index == segments.size() - 1 || Entry.isZip(segments.get(index))
                ? read(segments, index)
                : Optional.empty());
  }

  private Optional<Claim> read(List<String> segments, int index) {
    String entry = segments.get(index);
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
          && people.find(numbered.group(3)).isPresent()
          && (!people.group(numbered.group(1)).isEmpty()
              || (people.find(match.group(3)).isEmpty() && numbered.group(3).length() > 2))) {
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
            Claim.fileName(segments, index, isUpload ? match.group(5) : "text entry"),
            isUpload ? address(entry, match.start(5)) : null));
  }

  /** Canvas goes by the two ids, but passes over a name whose last part starts with "link". */
  private static String address(String entry, int original) {
    return entry.substring(entry.lastIndexOf('_') + 1).startsWith("link")
        ? entry.substring(0, original) + "feedback.txt"
        : entry;
  }

  /** Whether these are Canvas's names, since plain files can have numbers in theirs too. */
  boolean recognises(List<Claimed> claimed, int files) {
    List<Claim> claims = claimed.stream().map(Claimed::claim).toList();
    return claims.stream()
            .anyMatch(
                claim ->
                    claim.name().equals(ANON)
                        || !people.named(claim.name()).isEmpty()
                        || !people.group(claim.name()).isEmpty())
        || (2 * claims.size() > files
            && claims.stream()
                .noneMatch(
                    claim ->
                        !claim.name().matches("\\d{1,2}")
                            && people.find(claim.name()).isPresent()));
  }

  @Override
  public void survey(List<Claimed> all, People people) {
    idsFit = all.stream().anyMatch(file -> people.find(file.claim().id()).isPresent());
  }

  @Override
  public Owner owner(List<Claimed> files, People people) {
    Claim claim = files.get(0).claim();
    Student student = people.find(claim.id()).orElse(null);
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
