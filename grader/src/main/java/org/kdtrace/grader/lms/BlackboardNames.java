package org.kdtrace.grader.lms;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kdtrace.grader.roster.Student;

/** {@code assignment_username_attempt_time_original}, with a receipt for each attempt. */
final class BlackboardNames implements Naming {
  private static final Pattern NAME =
      Pattern.compile("(.+?)_[^_]+_(\\d{4}(?:-\\d\\d){5})(?:_(.+)|(\\.txt)|(?!\\.zip)(\\.\\w+))");

  private final Set<String> titles = new HashSet<>();

  /** Titles and usernames can both hold underscores, so the two stay together as the name. */
  @Override
  public Optional<Claim> read(List<String> segments, int index) {
    Matcher match = NAME.matcher(segments.get(index));
    if (!match.matches() || (index < segments.size() - 1 && !Entry.isZip(segments.get(index)))) {
      return Optional.empty();
    }
    boolean isReceipt = match.group(4) != null;
    String file = isReceipt ? "text entry" : Claim.fileName(segments, index, match.group(3));
    return Optional.of(
        new Claim(
            "",
            match.group(1),
            match.group(2),
            0,
            false,
            isReceipt ? Claim.Kind.RECEIPT : Claim.Kind.UPLOAD,
            file,
            null));
  }

  @Override
  public void survey(List<Claimed> all, People people) {
    for (Claimed file : all) {
      String both = file.claim().name();
      username(List.of(file))
          .filter(user -> both.endsWith("_" + user))
          .ifPresent(user -> titles.add(both.substring(0, both.length() - user.length())));
    }
  }

  private static Optional<String> username(List<Claimed> files) {
    return files.stream()
        .filter(file -> file.claim().kind() == Claim.Kind.RECEIPT)
        .flatMap(file -> Receipt.of(file.entry()).username().stream())
        .findFirst();
  }

  /** From a receipt, or else what follows the title that other receipts show. */
  private Optional<String> knownUsername(List<Claimed> files) {
    String both = files.get(0).claim().name();
    return username(files)
        .or(
            () ->
                titles.stream()
                    .filter(both::startsWith)
                    .max(Comparator.comparingInt(String::length))
                    .map(title -> both.substring(title.length())));
  }

  @Override
  public Student stated(List<Claimed> files) {
    String both = files.get(0).claim().name();
    return Student.of(
        knownUsername(files).orElse(both.substring(both.lastIndexOf('_') + 1)), "", "");
  }

  @Override
  public Owner owner(List<Claimed> files, People people) {
    String both = files.get(0).claim().name();
    Optional<String> username = knownUsername(files);
    List<String> guesses =
        username
            .map(List::of)
            .orElseGet(
                () ->
                    IntStream.range(0, both.length())
                        .filter(index -> both.charAt(index) == '_')
                        .mapToObj(index -> both.substring(index + 1))
                        .toList());
    for (String guess : guesses) {
      Optional<Student> student = people.find(guess);
      if (student.isPresent()) {
        return Owner.of(student.get());
      }
      if (!people.group(guess).isEmpty()) {
        return Owner.group(guess, people.group(guess));
      }
    }
    return Owner.unknown(username.orElse(both));
  }
}
