package org.kdtrace.grader.lms;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.lms.Naming.Claimed;

/** Picks, from all that one student or group handed in, the files to mark. */
final class Attempt {
  private final Owner owner;
  private final Consumer<Skipped> skipped;
  private final List<Claimed> latest = new ArrayList<>();
  private final List<SubmittedFile> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  Attempt(Owner owner, List<Claimed> all, Consumer<Skipped> skipped) {
    this.owner = owner;
    this.skipped = skipped;
    if (!owner.detail().isEmpty()) {
      notes.add(owner.detail());
    }
    keepLatest(all);
    Set<Claimed> oversized = oversized();
    Map<String, Claimed> seen = new HashMap<>();
    for (Claimed file : latest) {
      Claimed twin = seen.putIfAbsent(file.claim().file(), file);
      Skipped fault =
          oversized.contains(file)
              ? Listing.tooLarge(file.entry().path()).fault()
              : file.entry().fault();
      if (fault != null) {
        refuse(file, fault.reason(), fault.detail());
      } else if (twin != null && !oversized.contains(twin) && areSame(twin.entry(), file.entry())) {
        skip(file, Skipped.Reason.COPY, "The same as " + twin.entry().path() + ".");
      } else {
        take(file);
      }
    }
    if (latest.stream().allMatch(file -> file.claim().kind() == Claim.Kind.RECEIPT)
        && files.isEmpty()) {
      notes.add("The latest attempt has no file and no text.");
    }
  }

  private void keepLatest(List<Claimed> all) {
    TreeSet<String> attempts =
        all.stream()
            .map(file -> file.claim().attempt())
            .collect(Collectors.toCollection(TreeSet::new));
    boolean isOrdered =
        attempts.stream().noneMatch(attempt -> attempt.startsWith(BrightspaceNames.UNDATED));
    if (attempts.size() > 1 && isOrdered) {
      notes.add("The latest of " + attempts.size() + " attempts is marked.");
    } else if (attempts.size() > 1) {
      doubts.add("The dates of the attempts are not understood, so the files of all are read.");
    }
    for (Claimed file : all) {
      if (!isOrdered || file.claim().attempt().equals(attempts.last())) {
        latest.add(file);
      } else if (file.claim().kind() == Claim.Kind.RECEIPT) {
        skip(file, Skipped.Reason.RECEIPT, "Blackboard's record of an earlier attempt.");
      } else {
        skip(file, Skipped.Reason.EARLIER_ATTEMPT, "A later attempt is marked.");
      }
    }
    latest.sort(
        Comparator.comparing((Claimed file) -> file.claim().kind())
            .thenComparingLong(file -> -file.claim().serial()));
  }

  /** The largest files, as far as they take the whole past the limit. */
  private Set<Claimed> oversized() {
    Set<Claimed> oversized = new HashSet<>();
    long total = 0;
    for (Claimed file :
        latest.stream().sorted(Comparator.comparingLong(each -> each.entry().size())).toList()) {
      total += file.entry().size();
      if (total > InputLimit.ANSWER_BYTES.most()) {
        oversized.add(file);
      }
    }
    return oversized;
  }

  private static boolean areSame(Entry one, Entry other) {
    try {
      return one.fault() == null
          && one.size() == other.size()
          && Arrays.equals(one.bytes(), other.bytes());
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private void take(Claimed file) {
    Entry entry = file.entry();
    switch (file.claim().kind()) {
      case UPLOAD, TEXT_ENTRY ->
          files.add(new SubmittedFile(entry, file.claim().file(), entry::bytes));
      case LINK ->
          refuse(
              file,
              Skipped.Reason.LINK,
              "It is a web address, which is not opened. The file itself has to be handed in.");
      case RECEIPT -> {
        if (Receipt.of(entry).typed().isPresent()) {
          files.add(
              new SubmittedFile(
                  entry,
                  file.claim().file(),
                  () -> Receipt.of(entry).typed().orElse("").getBytes(StandardCharsets.UTF_8)));
        } else {
          skip(file, Skipped.Reason.RECEIPT, "Blackboard's record of the attempt.");
        }
      }
    }
  }

  private void refuse(Claimed file, Skipped.Reason reason, String detail) {
    skip(file, reason, detail);
    notes.add(file.claim().file() + " is not marked. " + detail);
  }

  private void skip(Claimed file, Skipped.Reason reason, String detail) {
    skipped.accept(new Skipped(file.entry().path(), reason, detail));
  }

  /** Moodle tells of lateness and drafts only in its worksheet. */
  Submitter submitter(@Nullable Gradebook gradebook, People people) {
    Claim claim = latest.get(0).claim();
    String status =
        gradebook == null
            ? ""
            : owner.students().stream()
                .flatMap(student -> people.row(student).stream())
                .map(gradebook::status)
                .findFirst()
                .orElse("");
    if (status.matches("(?is)(draft|entwurf|brouillon|borrador).*")) {
      doubts.add("Moodle has this as a draft that was not submitted.");
    }
    boolean isLate = claim.isLate() || status.matches("(?is).*(\\blate\\b|zu spät|en retard).*");
    // Moodle's address is a participant's number, which a team's number is not.
    boolean isTeamNumber = owner.isGroup() && claim.id().equals(claim.address());
    return new Submitter(
        owner.students(),
        (claim.name() + " " + claim.id()).strip(),
        List.of(),
        isLate,
        List.copyOf(files),
        List.copyOf(notes),
        List.copyOf(doubts),
        isTeamNumber ? null : claim.address());
  }
}
