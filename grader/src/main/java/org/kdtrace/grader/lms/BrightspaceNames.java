package org.kdtrace.grader.lms;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.grader.roster.Student;
import org.kdtrace.grader.roster.Table;

/** {@code user-assignment - name - time}, as a folder or before the file's own name. */
final class BrightspaceNames implements Naming {
  private static final Pattern NAME =
      Pattern.compile(
          "(\\d+)-\\d+ - (.+?) - ((?:\\p{L}+\\.? \\d{1,2}|\\d{1,2}\\.? (?:de )?\\p{L}+\\.?),? (?:de )?\\d{4}.*?|\\d{1,4}[-._/]\\d\\d?[-._/]\\d{1,4}.*?)(?: - (.+))?");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(?<y1>\\d{4})-(?<m1>\\d\\d)-(?<d1>\\d\\d)|(?:(?<d2>\\d\\d?)\\.? (?:de )?)?(?<m2>\\p{L}+)\\.?(?: (?<d3>\\d\\d?))?,? (?:de )?(?<y2>\\d{4})),?"
              + "\\h+(?<hour>\\d\\d?)[:_.h]?(?<minute>\\d\\d)\\h*(?:(?<half>[ap])\\.?\\h?m\\.?)?(?<copy>\\h*\\(\\d+\\))?");

  /** How the months start in English, French, Spanish, Portuguese, German and Dutch. */
  private static final List<String> MONTHS =
      List.of(
          "jan|ene",
          "feb|fev",
          "mar|maa|mrt",
          "apr|avr|abr",
          "may|mai|mei",
          "jun|juin",
          "jul|juil",
          "aug|aou|ago",
          "sep|set",
          "oct|okt|out",
          "nov",
          "dec|dez|dic");

  /** Starts an attempt whose time is not understood. */
  static final String UNDATED = "?";

  private final Map<String, Set<String>> usersByName = new HashMap<>();
  private final Map<String, Set<String>> usersByStatedId = new HashMap<>();

  @Override
  public Optional<Claim> read(List<String> segments, int index) {
    String entry = segments.get(index);
    Matcher match = NAME.matcher(entry);
    if (!match.matches()) {
      return Optional.empty();
    }
    String file = Claim.fileName(segments, index, match.group(4));
    String address =
        entry.substring(0, match.end(3)) + (match.group(4) == null ? "/" : " - ") + "feedback.html";
    return Optional.of(
        new Claim(
            match.group(1),
            match.group(2),
            sortable(match.group(3)),
            0,
            false,
            Claim.Kind.UPLOAD,
            file,
            address));
  }

  private static String sortable(String written) {
    Matcher time = TIME.matcher(written);
    if (!time.matches()) {
      return UNDATED + written;
    }
    String date;
    if (time.group("y1") != null) {
      date = time.group("y1") + time.group("m1") + time.group("d1");
    } else {
      String name = Table.key(time.group("m2"));
      OptionalInt month =
          IntStream.range(0, MONTHS.size())
              .filter(index -> name.matches("(" + MONTHS.get(index) + ").*"))
              .findFirst();
      String day = time.group("d2") != null ? time.group("d2") : time.group("d3");
      if (month.isEmpty() || day == null) {
        return UNDATED + written;
      }
      date = time.group("y2") + twoDigits(month.getAsInt() + 1) + twoDigits(Integer.parseInt(day));
    }
    int hour = Integer.parseInt(time.group("hour"));
    if (time.group("half") != null) {
      hour = hour % 12 + (time.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    return date
        + twoDigits(hour)
        + time.group("minute")
        + Objects.requireNonNullElse(time.group("copy"), "");
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  @Override
  public void survey(List<Claimed> all, People people) {
    all.forEach(
        file ->
            usersByName
                .computeIfAbsent(file.claim().name(), unused -> new HashSet<>())
                .add(file.claim().id()));
    for (Claimed file : all) {
      if (isShared(file.claim().name(), people)) {
        stated(file, people)
            .ifPresent(
                student ->
                    usersByStatedId
                        .computeIfAbsent(student.id(), unused -> new HashSet<>())
                        .add(file.claim().id()));
      }
    }
  }

  private boolean isShared(String name, People people) {
    return people.named(name).size() > 1
        || usersByName.getOrDefault(name, Set.of()).size() > 1
        || people.hasOutsider(name);
  }

  /** The number in the name is Brightspace's own, and in no export, so it is never looked up. */
  @Override
  public Owner owner(List<Claimed> files, People people) {
    String name = files.get(0).claim().name();
    List<Student> named = people.named(name);
    if (named.isEmpty()) {
      return people.group(name).isEmpty()
          ? decorated(name, people)
          : Owner.group(name, people.group(name));
    }
    if (!isShared(name, people)) {
      return Owner.of(named.get(0));
    }
    List<Student> stated =
        files.stream().flatMap(file -> stated(file, people).stream()).distinct().toList();
    if (stated.size() == 1
        && usersByStatedId.getOrDefault(stated.get(0).id(), Set.of()).size() == 1) {
      return new Owner(
          stated,
          null,
          "Several students are called " + name + ". The id inside the file says which this is.");
    }
    return named.size() > 1
        ? Owner.named(name, named, "")
        : Owner.ambiguous(
            "Several Brightspace users are called "
                + name
                + ". Look it up there, and grade the file under the student's id.");
  }

  /** Some schools add a student number or a username to the name, or a group before it. */
  private static Owner decorated(String name, People people) {
    for (String word : name.split("[\\s,()\\[\\]]+", -1)) {
      String rest = name.replace(word, "");
      Optional<Student> student =
          people
              .find(word)
              .filter(found -> found.name().isEmpty() || people.named(rest).contains(found));
      if (student.isPresent()) {
        return Owner.of(student.get());
      }
    }
    List<String> parts = List.of(name.split(" - ", -1));
    Optional<String> group =
        parts.stream().filter(part -> !people.group(part).isEmpty()).findFirst();
    if (group.isPresent()) {
      return Owner.group(group.get(), people.group(group.get()));
    }
    List<Student> named =
        Stream.concat(parts.stream(), Stream.of(name.replaceAll("\\S*\\d\\S*", "")))
            .filter(part -> !people.hasOutsider(part))
            .flatMap(part -> people.named(part).stream())
            .distinct()
            .toList();
    return Owner.named(name, named, "Matched by a part of the name " + name + ".");
  }

  /** The namesake whose id a file gives. */
  private static Optional<Student> stated(Claimed file, People people) {
    return file.entry()
        .statedId()
        .flatMap(people::find)
        .filter(people.named(file.claim().name())::contains);
  }
}
