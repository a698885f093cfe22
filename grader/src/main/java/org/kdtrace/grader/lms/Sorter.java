package org.kdtrace.grader.lms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.lms.Naming.Claimed;
import org.kdtrace.grader.roster.Platform;
import org.kdtrace.grader.roster.Student;

/** Recognises a download's platform, and sorts its entries into submitters and skipped files. */
final class Sorter {
  private final List<Submitter> submitters = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private @Nullable Platform platform;

  private record Reading(Platform platform, Naming naming, List<Claimed> claimed) {}

  /** Everything that one student or group handed in. */
  private record Pile(Owner owner, List<Claimed> files) {}

  /** Takes every entry as a plain file. */
  Sorter(List<Entry> entries) {
    entries.forEach(this::addPlain);
  }

  Sorter(List<Entry> all, People people, @Nullable Gradebook gradebook) {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : all) {
      if (entry.fault() != null && entry.fault().reason() == Skipped.Reason.LITTER) {
        skipped.add(entry.fault());
      } else {
        entries.add(entry);
      }
    }
    Set<Entry> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    recognise(entries, people)
        .ifPresent(
            reading -> {
              platform = reading.platform();
              List<Claimed> claimed = withMangled(reading.claimed(), entries);
              claimed.forEach(file -> taken.add(file.entry()));
              for (Pile pile : piles(reading.naming(), claimed, people)) {
                submitters.add(
                    new Attempt(pile.owner(), pile.files(), skipped::add)
                        .submitter(gradebook, people));
              }
            });
    entries.stream().filter(entry -> !taken.contains(entry)).forEach(this::addPlain);
    skipped.sort(Comparator.comparing(Skipped::path));
  }

  /**
   * The platform that explains the most of the outermost names. A student can make one of their
   * files look like another platform's, but never all of the class's.
   */
  private static Optional<Reading> recognise(List<Entry> entries, People people) {
    CanvasNames canvas = new CanvasNames(people);
    Reading asCanvas = read(Platform.CANVAS, canvas, entries);
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                read(Platform.MOODLE, new MoodleNames(), entries),
                read(Platform.BLACKBOARD, new BlackboardNames(), entries),
                read(Platform.BRIGHTSPACE, new BrightspaceNames(), entries)));
    // The first wins a tie, and Canvas's form is the loosest.
    if (canvas.isCertain(asCanvas.claimed())) {
      readings.add(0, asCanvas);
    } else if (canvas.isLikely(asCanvas.claimed(), entries.size())) {
      readings.add(asCanvas);
    }
    IdentityHashMap<Entry, Integer> outermost = new IdentityHashMap<>();
    readings.forEach(
        reading ->
            reading
                .claimed()
                .forEach(file -> outermost.merge(file.entry(), file.depth(), Math::min)));
    ToLongFunction<Reading> votes =
        reading ->
            reading.claimed().stream()
                .filter(file -> outermost.getOrDefault(file.entry(), 0) == file.depth())
                .map(Sorter::key)
                .distinct()
                .count();
    return readings.stream()
        .filter(reading -> !reading.claimed().isEmpty())
        .reduce((best, next) -> votes.applyAsLong(next) > votes.applyAsLong(best) ? next : best);
  }

  private static String key(Claimed file) {
    return file.claim().id() + "/" + file.claim().name();
  }

  private static Reading read(Platform platform, Naming naming, List<Entry> entries) {
    List<Claimed> claimed = new ArrayList<>();
    for (Entry entry : entries) {
      naming.claim(entry).ifPresent(claimed::add);
    }
    return new Reading(platform, naming, claimed);
  }

  /** Adds the files whose names Blackboard has mangled, which only their receipts place. */
  private static List<Claimed> withMangled(List<Claimed> claimed, List<Entry> entries) {
    Map<String, Entry> loose = new HashMap<>();
    entries.forEach(entry -> loose.put(entry.path(), entry));
    claimed.forEach(file -> loose.remove(file.entry().path()));
    List<Claimed> all = new ArrayList<>(claimed);
    for (Claimed file : claimed) {
      Claim claim = file.claim();
      if (claim.kind() == Claim.Kind.RECEIPT && !loose.isEmpty()) {
        String path = file.entry().path();
        for (String name : Receipt.of(file.entry()).files()) {
          Entry entry = loose.remove(path.substring(0, path.lastIndexOf('/') + 1) + name);
          if (entry != null) {
            all.add(
                new Claimed(
                    entry,
                    new Claim(
                        claim.id(),
                        claim.name(),
                        claim.attempt(),
                        0,
                        false,
                        Claim.Kind.UPLOAD,
                        name,
                        null),
                    file.depth()));
          }
        }
      }
    }
    return all;
  }

  private List<Pile> piles(Naming naming, List<Claimed> claimed, People people) {
    naming.survey(claimed, people);
    Map<Object, Pile> piles = new LinkedHashMap<>();
    Map<Student, List<Student>> owners = new HashMap<>();
    for (List<Claimed> files :
        claimed.stream()
            .collect(Collectors.groupingBy(Sorter::key, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      Owner owner = naming.owner(files, people);
      if (people.isOpen() && owner.refusal() != null) {
        owner = Owner.of(naming.stated(files));
      }
      List<Student> students = owner.students();
      if (students.stream()
          .anyMatch(student -> !owners.getOrDefault(student, students).equals(students))) {
        owner =
            Owner.ambiguous(
                "A student has handed in both alone and with a group. Decide which counts, and grade that file by itself.");
      }
      if (owner.refusal() != null) {
        for (Claimed file : files) {
          skipped.add(new Skipped(file.entry().path(), owner.refusal(), owner.detail()));
        }
        continue;
      }
      students.forEach(student -> owners.put(student, students));
      Pile fresh = new Pile(owner, new ArrayList<>());
      piles
          .computeIfAbsent(students.isEmpty() ? key(files.get(0)) : students, unused -> fresh)
          .files()
          .addAll(files);
    }
    return List.copyOf(piles.values());
  }

  private void addPlain(Entry entry) {
    if (platform == Platform.BRIGHTSPACE && entry.name().equalsIgnoreCase("index.html")) {
      skipped.add(
          new Skipped(
              entry.path(), Skipped.Reason.RECEIPT, "Brightspace's list of the submissions."));
      return;
    }
    Skipped fault = entry.fault();
    if (fault != null) {
      skipped.add(fault);
      return;
    }
    List<String> hints = new ArrayList<>();
    for (String segment : entry.segments()) {
      hints.add(0, Entry.isZip(segment) ? stem(segment) : segment);
    }
    hints.set(0, stem(entry.name()));
    submitters.add(
        new Submitter(
            List.of(),
            entry.path(),
            List.copyOf(hints),
            false,
            List.of(new SubmittedFile(entry, entry.name(), entry::bytes)),
            List.of(),
            List.of(),
            null));
  }

  private static String stem(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  @Nullable Platform platform() {
    return platform;
  }

  List<Submitter> submitters() {
    return Collections.unmodifiableList(submitters);
  }

  List<Skipped> skipped() {
    return Collections.unmodifiableList(skipped);
  }
}
