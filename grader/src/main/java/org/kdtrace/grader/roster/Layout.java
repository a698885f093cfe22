package org.kdtrace.grader.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;

/**
 * Which columns of a roster say who a student is. A column that is absent is -1.
 *
 * @param platform null for a plain roster
 */
record Layout(
    @Nullable Platform platform,
    int id,
    int name,
    int first,
    int last,
    int email,
    int group,
    List<Integer> aliases) {
  private static final String[] IDS = {
    "id",
    "student id",
    "sid",
    "id number",
    "student number",
    "student no",
    "user id",
    "identifier",
    "orgdefinedid",
    "username",
    "user name",
    "login",
    "netid",
    "uid",
    "uin",
    "matrikelnummer"
  };
  private static final String[] ALIASES =
      Stream.concat(Arrays.stream(IDS), Stream.of("sis user id", "sis login id", "integration id"))
          .toArray(String[]::new);
  private static final Set<String> ID_KEYS =
      Arrays.stream(IDS).map(Table::key).collect(Collectors.toSet());
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D+)(\\d+)");
  private static final Pattern BLACKBOARD_COLUMN = Pattern.compile("\\|\\s*\\d+\\s*$");

  static boolean isHeader(List<String> keys) {
    return keys.stream().anyMatch(ID_KEYS::contains)
        || (keys.size() > 3 && keys.size() < 100 && repeatsAColumn(keys))
        || keys.stream().anyMatch(key -> key.contains("totalpts"));
  }

  /** In every language, Moodle has "Grade" and later "Last modified (grade)". */
  private static boolean repeatsAColumn(List<String> keys) {
    return keys.stream()
        .filter(key -> key.length() > 1 && key.chars().allMatch(Character::isLetter))
        .anyMatch(
            key ->
                keys.stream()
                    .anyMatch(
                        other ->
                            other.length() > key.length() + 3
                                && other.endsWith(key)
                                && keys.stream()
                                        .filter(
                                            twin ->
                                                twin.regionMatches(
                                                    0, other, 0, other.length() - key.length()))
                                        .count()
                                    > 1));
  }

  static Layout of(Table table) {
    Platform platform = platform(table);
    int id = idColumn(table, platform);
    if (id < 0) {
      throw new InvalidInputException(
          "no column is named id. Give that name to the column that identifies students.");
    }
    int name = table.column("name", "full name", "student name", "student", "display name");
    int email =
        table.column(
            key -> key.contains("mail") || key.contains("correo") || key.contains("courriel"));
    // Blind marking leaves the name out, and the status comes second.
    if (platform == Platform.MOODLE
        && name < 0
        && (email > 1 || table.column(key -> key.matches(".*(name|nom|naam|navn|namn).*")) == 1)) {
      name = 1;
    }
    boolean isTranslatedBlackboard =
        platform == Platform.BLACKBOARD && table.column("username") < 0 && id == 2;
    return new Layout(
        platform,
        id,
        name,
        isTranslatedBlackboard ? 1 : table.column("first name", "given name", "first", "forename"),
        isTranslatedBlackboard ? 0 : table.column("last name", "surname", "family name", "last"),
        email,
        table.column("group", "group name", "team", "gruppe", "groupe", "grupo", "gruppo", "groep"),
        IntStream.concat(IntStream.of(id), Arrays.stream(ALIASES).mapToInt(table::column))
            .filter(column -> column >= 0)
            .distinct()
            .boxed()
            .toList());
  }

  private static @Nullable Platform platform(Table table) {
    int id = table.column("id");
    boolean isInCanvasOrder =
        id > 0 && table.column("section") > id && table.column("student", "lastname") == 0;
    if (isInCanvasOrder || (id >= 0 && table.column("sis login id", "sis user id") >= 0)) {
      return Platform.CANVAS;
    }
    if (table.column("orgdefinedid", "end-of-line indicator") >= 0) {
      return Platform.BRIGHTSPACE;
    }
    if (table.header().stream().anyMatch(cell -> BLACKBOARD_COLUMN.matcher(cell).find())
        || (table.column("username") >= 0 && table.column("last access", "availability") >= 0)
        || (table.column("last name") == 0
            && table.column("first name") == 1
            && table.column("username") == 2
            && id < 0)) {
      return Platform.BLACKBOARD;
    }
    int first = Math.max(0, table.column("identifier"));
    List<String> keys = table.header().stream().map(Table::key).toList();
    boolean isWorksheet =
        (table.column("identifier") >= 0 && table.column("grade") >= 0)
            || (keys.size() < 100 && repeatsAColumn(keys))
            || table.column("zuletzt geändert (bewertung)", "dernière modification (note)") >= 0;
    Stream<String> ids = table.rows().stream().map(row -> row.get(first));
    return (isWorksheet
            ? ids.anyMatch(PARTICIPANT.asMatchPredicate())
            : ids.anyMatch(
                cell -> cell.matches("(?i)(Participant\\h|Participante|Teilnehmer/in)\\h?\\d+")))
        ? Platform.MOODLE
        : null;
  }

  private static int idColumn(Table table, @Nullable Platform platform) {
    if (platform == null) {
      return table.column(IDS);
    }
    return switch (platform) {
      case CANVAS -> table.column("id");
      case MOODLE -> Math.max(0, table.column("identifier"));
      case BLACKBOARD ->
          table.column("username") >= 0 || table.header().size() < 3 ? table.column("username") : 2;
      case BRIGHTSPACE -> table.column("orgdefinedid", "username");
    };
  }

  /** The student in a row. The id is empty if the row has none. */
  Student student(Table.Row row) {
    List<String> identifiers =
        aliases.stream()
            .map(column -> identifier(row.get(column)))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .toList();
    String own = identifier(row.get(id));
    Matcher participant = PARTICIPANT.matcher(own);
    if (platform == Platform.MOODLE && participant.matches()) {
      own = participant.group(2);
    } else if (platform == Platform.BRIGHTSPACE && !identifiers.isEmpty()) {
      own = identifiers.get(0);
    }
    String fullName =
        first >= 0 && (name < 0 || row.get(name).isEmpty())
            ? row.get(first) + " " + row.get(last)
            : row.get(name >= 0 ? name : last);
    return new Student(
        own,
        fullName.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip(),
        row.get(email),
        identifiers.stream().filter(Predicate.not(own::equals)).toList(),
        row.get(group));
  }

  /** Without Brightspace's {@code #}, or what a spreadsheet puts around a number. */
  private String identifier(String cell) {
    String text = cell.replaceFirst("^=\"(.*)\"$|^'(\\d+)$|^(\\d{2,})\\.0$", "$1$2$3");
    return platform == Platform.BRIGHTSPACE && text.startsWith("#") ? text.substring(1) : text;
  }

  /** Whether a row has what the platform gives every student, which a row of totals lacks. */
  boolean fits(Table table, Table.Row row) {
    int end = platform == Platform.BRIGHTSPACE ? table.column("end-of-line indicator") : -1;
    return (platform != Platform.MOODLE || row.get(id).matches("\\D*\\d+"))
        && (end < 0 || !row.get(end).isEmpty() || row.get(id).startsWith("#"));
  }

  /** Whether this is the account with which staff preview a course. */
  boolean isPreviewUser(Student student, boolean isLast) {
    String key = Table.key(student.name());
    if (platform == Platform.CANVAS) {
      // Its login is a hash, and it has no other identifier.
      boolean isHashed =
          student.aliases().size() == 1 && student.aliases().get(0).matches("[0-9a-f]{40}");
      boolean isNamed = key.equals("studenttest") || key.equals("teststudent");
      return (isNamed && (isLast || student.aliases().size() < 2)) || (isLast && isHashed);
    }
    return (platform == Platform.BLACKBOARD && student.id().endsWith("_previewuser"))
        || (platform == Platform.BRIGHTSPACE
            && (key.contains("zzdemo") || key.equals("demostudent")));
  }
}
