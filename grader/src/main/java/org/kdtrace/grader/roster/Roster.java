package org.kdtrace.grader.roster;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.collect.Lists;

/** The students of a class, and the ways to find one. Safe to share between threads. */
public final class Roster {
  private static final int NAME_WORDS = 8;
  private static final Pattern PADDING = Pattern.compile("^#?0*(?=.)");

  private final List<Student> students;
  private final List<String> warnings;
  private final Index ids = new Index(Roster::folded, student -> List.of(student.id()));
  private final Index aliases = new Index(Roster::folded, Roster::identifiers);
  private final Index numbers = new Index(Roster::unpadded, Roster::identifiers);
  private final Index unpaddedIds = new Index(Roster::unpadded, student -> List.of(student.id()));
  private final Index exactNames = new Index(Roster::folded, student -> List.of(student.name()));
  private final Index names = new Index(Table::key, student -> orders(student.name()));
  private final Index groups = new Index(Table::key, student -> List.of(student.group()));

  /** Students by some key. It is built on first use, since most runs need few of them. */
  private final class Index {
    private final UnaryOperator<String> key;
    private final Function<Student, List<String>> texts;
    private @Nullable Map<String, List<Student>> byKey;

    Index(UnaryOperator<String> key, Function<Student, List<String>> texts) {
      this.key = key;
      this.texts = texts;
    }

    synchronized List<Student> get(String text) {
      if (byKey == null) {
        byKey = new HashMap<>();
        for (Student student : students) {
          for (String own : new HashSet<>(Lists.map(texts.apply(student), key))) {
            byKey.computeIfAbsent(own, unused -> new ArrayList<>(1)).add(student);
          }
        }
        byKey.remove("");
      }
      return Collections.unmodifiableList(byKey.getOrDefault(key.apply(text), List.of()));
    }
  }

  Roster(List<Student> students, List<String> warnings) {
    this.students = List.copyOf(students);
    this.warnings = List.copyOf(warnings);
  }

  public static Roster of(List<Student> students) {
    return new Roster(students, List.of());
  }

  /** Reads a CSV file with an {@code id} column, or an LMS's gradebook export. */
  public static Roster read(Path file) {
    return Export.read(file, null).roster();
  }

  /** In the file's order. */
  public List<Student> students() {
    return students;
  }

  /** What was assumed or left out in reading the file. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The student with this id, or else the only one with this alias or e-mail address. Letter case
   * is free, and so are the leading zeros that spreadsheets drop.
   */
  public Optional<Student> find(String identifier) {
    for (Index index : List.of(ids, aliases, numbers)) {
      List<Student> found = index.get(identifier);
      if (!found.isEmpty()) {
        return only(found);
      }
    }
    return Optional.empty();
  }

  /** Like {@link #find}, but only by a student's own id. */
  public Optional<Student> withId(String id) {
    return ids.get(id).stream().findFirst().or(() -> only(unpaddedIds.get(id)));
  }

  private static Optional<Student> only(List<Student> found) {
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Those with exactly this name, or else with it in another order or without its accents. */
  public List<Student> named(String name) {
    List<Student> exact = exactNames.get(name);
    List<Student> alike = names.get(name);
    return exact.isEmpty() ? alike : exact;
  }

  /** The members of a group. */
  public List<Student> group(String name) {
    return groups.get(name);
  }

  private static List<String> identifiers(Student student) {
    return Stream.concat(Stream.of(student.id(), student.email()), student.aliases().stream())
        .toList();
  }

  private static String unpadded(String text) {
    return PADDING.matcher(folded(text)).replaceFirst("");
  }

  private static String folded(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** "Ana de Silva" may be listed as "Silva, Ana de" or as "de Silva, Ana". */
  private static List<String> orders(String name) {
    List<String> words = Arrays.asList(name.split("[ ,]+", NAME_WORDS));
    return IntStream.range(0, words.size())
        .mapToObj(
            cut ->
                String.join("", words.subList(cut, words.size()))
                    + String.join("", words.subList(0, cut)))
        .toList();
  }
}
