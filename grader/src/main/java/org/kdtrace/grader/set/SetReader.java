package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.geometry.Coordinate;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.json.Field;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.ProblemCheck;
import org.kdtrace.solve.Solution;
import org.kdtrace.solve.Structures;

/** Reads a set from YAML. */
public final class SetReader {
  private static final String UNNAMED = "set";
  private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(10_000);

  /** An id becomes a file's name, a column's heading and a word in a typed answer. */
  private static final Pattern ID =
      Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}._-]{0,62}[\\p{L}\\p{N}_])?");

  private static final Pattern DEVICE =
      Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");

  private final Field set;
  private final Attachments files;
  private final boolean isUploaded;

  private SetReader(Field set, @Nullable Path file, boolean isUploaded) {
    this.set = set;
    this.files = new Attachments(set.get("files"), file);
    this.isUploaded = isUploaded;
  }

  /** Reads a file. The files that it names are looked for beside it. */
  public static ProblemSet read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String text = Attachments.read(file);
    return Inputs.within(file, () -> parse(text, name, file, false));
  }

  /** Reads a file if there is one of this name, or else a bundled set. */
  public static ProblemSet named(String pathOrBundledName) {
    Path file;
    try {
      file = Path.of(pathOrBundledName);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(e.getMessage() + ". Check the set's name.");
    }
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return read(file);
    }
    if (BundledSets.names().contains(pathOrBundledName)) {
      return BundledSets.get(pathOrBundledName);
    }
    if (Files.exists(file) || pathOrBundledName.matches(".*[./\\\\].*")) {
      return read(file);
    }
    throw new InvalidInputException(
        pathOrBundledName
            + ": there is no such file or bundled set. "
            + Spelling.suggest(pathOrBundledName, BundledSets.names()));
  }

  /** Reads a set from someone who has no rights on this machine: no files, and tight bounds. */
  public static ProblemSet uploaded(String yaml) {
    return parse(yaml, UNNAMED, null, true);
  }

  /** Reads a {@link ProblemSet#source} again. */
  public static ProblemSet stored(String yaml) {
    return parse(yaml, UNNAMED, null, false);
  }

  static ProblemSet parse(String yaml, String name, @Nullable Path file, boolean isUploaded) {
    Field set = Yaml.parse(yaml, isUploaded);
    if (!set.isObject() || (!set.get("problems").exists() && set.get("operations").exists())) {
      throw new InvalidInputException(
          "this is not a set, which lists its problems under \"problems\". \"kdtrace init\" writes one to start from.");
    }
    set.only(
        "format", "id", "title", "feedback", "conventions", "ask", "weights", "problems", "files");
    ProblemJson.checkFormat(set);
    SetReader reader = new SetReader(set, file, isUploaded);
    List<Entry> entries = reader.entries();
    String tidy = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    String id = set.get("id").or(ID.matcher(tidy).matches() ? tidy : UNNAMED, SetReader::id);
    return new ProblemSet(
        id,
        set.get("title").or(id, Field::name),
        set.get("feedback").or(FeedbackLevel.FULL, level -> level.oneOf(FeedbackLevel.values())),
        entries,
        reader.files.selfContained(yaml, set));
  }

  private List<Entry> entries() {
    Field problems = set.get("problems");
    if (!problems.isList() || problems.items().isEmpty()) {
      throw problems.fault(
          "list the problems here, each after a dash, such as \"- random: nearest\".");
    }
    SetLimit.PROBLEMS.check(problems.items().size(), isUploaded, problems, "Split the set.");
    List<Entry> entries = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Field item : problems.items()) {
      Entry entry = entry(item, "p" + (entries.size() + 1));
      if (!ids.add(entry.id().toLowerCase(Locale.ROOT))) {
        throw item.get("id")
            .fault("two problems have the id \"" + entry.id() + "\". Give this one another.");
      }
      entries.add(entry);
    }
    if (entries.stream().allMatch(entry -> entry.points().signum() == 0)) {
      throw problems.fault("no problem is worth anything. Give at least one some points.");
    }
    return entries;
  }

  private Entry entry(Field item, String usualId) {
    if (!item.isObject() || item.get("operations").exists() || item.get("points").isList()) {
      throw item.fault(
          "put a problem's own keys under \"random\" or \"problem\", as in \"- {points: 10, random: nearest}\". Beside those, \"points\" is what it is worth.");
    }
    item.only(
        "id",
        "title",
        "points",
        "text",
        "conventions",
        "ask",
        "weights",
        "random",
        "problem",
        "file");
    if (Stream.of("random", "problem", "file").filter(key -> item.get(key).isPresent()).count()
        != 1) {
      throw item.fault("give exactly one of \"random\", \"problem\" and \"file\".");
    }
    BigDecimal points = item.get("points").or(BigDecimal.ONE, SetReader::worth);
    if (item.get("random").isPresent()) {
      Field random = item.get("random");
      Terms terms = new Terms(set, random, item, usualId);
      RecipeReader reader = new RecipeReader(random, terms, files, isUploaded);
      Recipe recipe = reader.recipe();
      return new Entry(terms.title(reader.kinds()), points, reader.frame(), recipe);
    }
    return item.get("problem").isPresent()
        ? fixed(item.get("problem"), item, usualId, points)
        : fixed(files.parse(item.get("file"), SetReader::problemFile), item, usualId, points);
  }

  /** Faults of the file itself are found here, where the error can name it. */
  private static Field problemFile(String text) {
    Field file =
        text.stripLeading().matches("(?s)(?:\\{\\s*\"|/[/*]).*")
            ? Json.parse(text)
            : Yaml.parse(text, false);
    ProblemJson.unchecked(file.only(ProblemJson.KEYS));
    return file;
  }

  private Entry fixed(Field body, Field item, String usualId, BigDecimal points) {
    Problem read = ProblemJson.unchecked(body.only(ProblemJson.KEYS), set.get("conventions"));
    SetLimit.FIXED_POINTS.check(read.allPoints().size(), isUploaded, item, "Use fewer.");
    SetLimit.FIXED_OPERATIONS.check(read.operations().size(), isUploaded, item, "Use fewer.");
    Terms terms = new Terms(set, body, item, usualId);
    List<OperationKind> kinds = read.operations().stream().map(Operation::kind).toList();
    Problem problem =
        terms.problem(Structures.of(read), read.space(), read.points(), read.operations(), kinds);
    Solution solution = at(item, () -> ProblemCheck.solve(problem));
    SetLimit.FIXED_STEPS.check(
        solution.operations().stream().mapToInt(worked -> worked.lines().size()).sum(),
        isUploaded,
        item,
        "Use fewer points or operations.");
    return new Entry(terms.title(kinds), points, problem, null);
  }

  /** Does some work, and places any complaint about the input at a field. */
  static <T> T at(Field field, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw field.fault(String.valueOf(e.getMessage()));
    }
  }

  static String id(Field field) {
    String id = field.name();
    if (!ID.matcher(id).matches() || DEVICE.matcher(id).matches()) {
      throw field.fault(
          "\""
              + Spelling.shortened(id)
              + "\" cannot name a file. Give an id of up to 64 letters, digits and dashes, such as nearest-1.");
    }
    return id;
  }

  private static BigDecimal worth(Field field) {
    BigDecimal points = Coordinate.of(field.decimal()).number();
    if (points.signum() < 0 || points.compareTo(MOST_POINTS) > 0 || points.scale() > 2) {
      throw field.fault("a problem is worth from 0 to 10000 points, with at most two decimals.");
    }
    return points;
  }
}
