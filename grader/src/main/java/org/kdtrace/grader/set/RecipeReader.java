package org.kdtrace.grader.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.json.ConventionsJson;
import org.kdtrace.json.Field;
import org.kdtrace.json.OperationJson;
import org.kdtrace.problem.Condition;
import org.kdtrace.problem.Conventions;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.structure.Structure;

/** Reads what stands under {@code random}, and refuses what no search could meet. */
final class RecipeReader {
  private static final int USUAL_NEIGHBOURS = 3;

  private final Field random;
  private final Terms terms;
  private final boolean isUploaded;
  private final List<Field> operations = new ArrayList<>();
  private final int size;
  private final Ground ground;
  private final Problem frame;

  RecipeReader(Field random, Terms terms, Attachments files, boolean isUploaded) {
    this.random = random;
    this.terms = terms;
    this.isUploaded = isUploaded;
    if (random.isObject()) {
      random.only(
          "operations",
          "op",
          "structure",
          "size",
          "dimensions",
          "axes",
          "bounds",
          "step",
          "data",
          "from",
          "label",
          "exposes",
          "contains",
          "steps",
          "conventions",
          "ask",
          "weights",
          "text");
    }
    listOperations();
    Structure structure = ConventionsJson.structure(terms.own("structure"));
    Conventions conventions = terms.conventions(structure);
    int inserts = Collections.frequency(kinds(), OperationKind.INSERT);
    int wanted =
        terms
            .own("size")
            .or(usualSize(structure, conventions), given -> given.integer(0, Integer.MAX_VALUE));
    SetLimit.RANDOM_POINTS.check(
        (long) wanted + inserts,
        isUploaded,
        terms.own("size"),
        "Students work these by hand: use fewer.");
    this.ground =
        new GroundReader(terms, structure, conventions, wanted + inserts, isUploaded).read(files);
    boolean isShort = !ground.pool().isEmpty() && ground.pool().size() < wanted + inserts;
    if (isShort && (terms.own("size").isPresent() || ground.pool().size() <= inserts)) {
      throw terms
          .own("from")
          .fault(
              "the problem needs "
                  + (wanted + inserts)
                  + " points, but the file has "
                  + ground.pool().size()
                  + ". Add rows, or lower \"size\".");
    }
    this.size = isShort ? ground.pool().size() - inserts : wanted;
    this.frame = terms.problem(structure, ground.space(), List.of(), List.of(), kinds());
  }

  private static List<Field> oneOrMore(Field field) {
    return field.isList() || !field.isPresent() ? field.items() : List.of(field);
  }

  private void listOperations() {
    if (terms.own("op").isPresent() && terms.own("operations").isPresent()) {
      throw terms.own("op").fault("give \"op\" or \"operations\", not both.");
    }
    Field listed =
        !random.isObject()
            ? random
            : random.get(random.get("op").isPresent() ? "op" : "operations");
    for (Field operation : oneOrMore(listed)) {
      int times =
          operation.isObject()
              ? operation.get("times").or(1, given -> given.integer(1, Integer.MAX_VALUE))
              : 1;
      SetLimit.RANDOM_OPERATIONS.check(
          (long) operations.size() + times,
          isUploaded,
          operation,
          "Split it into several problems.");
      operations.addAll(Collections.nCopies(times, operation));
    }
    if (operations.isEmpty()) {
      throw listed.fault(
          "there is nothing to do. Name an operation, as in \"operations: [nearest]\".");
    }
    if (kinds().lastIndexOf(OperationKind.BUILD) > 0) {
      throw listed.fault("build needs an empty tree, so it can only come first.");
    }
  }

  private static OperationKind kind(Field operation) {
    return (operation.isObject() ? operation.get("op") : operation).oneOf(OperationKind.values());
  }

  List<OperationKind> kinds() {
    return operations.stream().map(RecipeReader::kind).toList();
  }

  Problem frame() {
    return frame;
  }

  /** Enough for a search to prune, yet a tree that fits on a page. */
  private int usualSize(Structure structure, Conventions conventions) {
    List<OperationKind> kinds = kinds();
    int deletes = Collections.frequency(kinds, OperationKind.DELETE);
    if (structure.hasPivots()) {
      return Math.max(
          deletes + 2,
          kinds.stream()
                  .allMatch(kind -> kind == OperationKind.BUILD || kind == OperationKind.INSERT)
              ? 10
              : 12);
    }
    int leaves =
        kinds.stream().anyMatch(OperationKind::changesTree)
            ? (structure.id().equals("sg") ? 6 : 7)
            : 9;
    return Math.max(deletes + 2, leaves + 3 * (Math.min(conventions.bucketSize(), 4) - 1));
  }

  Recipe recipe() {
    List<Request> requests = new ArrayList<>(operations.stream().map(this::request).toList());
    List<Case> contains = new ArrayList<>();
    for (Case wanted : cases(terms.own("contains"), kinds())) {
      if (wanted == Case.ABSENT || wanted == Case.DUPLICATE) {
        // These are a matter of the arguments, so one operation is made to have them: the last.
        int last = requests.size() - 1;
        while (!wanted.appliesTo(frame, requests.get(last).kind())) {
          last--;
        }
        requests.set(last, requests.get(last).containing(wanted));
      } else {
        contains.add(wanted);
      }
    }
    checkCounts(requests);
    List<Field> exposes = oneOrMore(terms.own("exposes"));
    return new Recipe(
        size,
        ground.axes(),
        ground.pool().isEmpty()
            ? DataReader.read(terms.own("data"), requests, isUploaded)
            : List.of(),
        ground.pool(),
        List.copyOf(requests),
        exposes.stream().flatMap(id -> misconception(id).stream()).distinct().toList(),
        !terms.own("exposes").isPresent()
            || exposes.stream().anyMatch(id -> id.name().equalsIgnoreCase("common")),
        List.copyOf(contains),
        terms.own("steps").or(0, steps -> steps.integer(1, 1000)));
  }

  private void checkCounts(List<Request> requests) {
    int held = size;
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      if (held == 0 && !request.addsPoint()) {
        throw operations
            .get(i)
            .fault(
                "the tree has no points left for operation "
                    + (i + 1)
                    + " ("
                    + request.kind()
                    + "). Raise \"size\".");
      }
      held += request.addsPoint() ? 1 : request.removesPoint() ? -1 : 0;
    }
  }

  private Request request(Field field) {
    OperationKind kind = kind(field);
    if (!field.isObject()) {
      boolean counts = kind == OperationKind.K_NEAREST || kind == OperationKind.INCREMENTAL;
      return new Request(
          kind, counts ? USUAL_NEIGHBOURS : null, null, null, null, false, List.of());
    }
    List<String> keys = new ArrayList<>(List.of("op", "times", "contains"));
    keys.addAll(
        switch (kind) {
          case K_NEAREST -> List.of("k");
          case INCREMENTAL -> List.of("count", "until");
          case FIND_MIN, FIND_MAX, STAB -> List.of("axis");
          case RADIUS -> List.of("radius");
          case DELETE -> List.of("by");
          default -> List.<String>of();
        });
    field.only(keys);
    Condition until = field.get("until").orNull(OperationJson::condition);
    Integer count =
        field
            .get(kind == OperationKind.K_NEAREST ? "k" : "count")
            .orNull(given -> given.integer(1, 1000));
    if (count == null && until == null && (keys.contains("k") || keys.contains("count"))) {
      count = USUAL_NEIGHBOURS;
    }
    BigDecimal radius = field.get("radius").orNull(GroundReader::positive);
    return new Request(
        kind,
        count,
        until,
        field.get("axis").orNull(this::axis),
        radius,
        field.get("by").or("label", by -> by.oneOf(List.of("label", "at"))).equals("at"),
        cases(field.get("contains"), List.of(kind)));
  }

  private int axis(Field field) {
    List<String> axes = frame.space().axes();
    return field.isNumber() ? field.integer(0, axes.size() - 1) : OperationJson.axis(field, axes);
  }

  private List<Case> cases(Field field, List<OperationKind> kinds) {
    Set<Case> cases = new LinkedHashSet<>();
    for (Field item : oneOrMore(field)) {
      Case wanted = item.oneOf(Case.values());
      if (kinds.stream().noneMatch(kind -> wanted.appliesTo(frame, kind))) {
        throw item.fault(
            "this problem cannot contain "
                + wanted
                + ", which arises in "
                + wanted.where()
                + ". Remove it, or change the problem.");
      }
      cases.add(wanted);
    }
    return List.copyOf(cases);
  }

  /** None for the words "common" and "none". */
  private Optional<Misconception> misconception(Field field) {
    List<String> ids = new ArrayList<>(List.of("common", "none"));
    Misconceptions.all().forEach(idea -> ids.add(idea.id()));
    Optional<Misconception> named = Misconceptions.named(field.oneOf(ids));
    if (named.isPresent() && !applies(named.get())) {
      List<String> possible =
          Misconceptions.all().stream().filter(this::applies).map(Misconception::id).toList();
      throw field.fault(
          "this problem cannot expose "
              + named.get()
              + ", which does not arise with its operations, structure and conventions. "
              + (possible.isEmpty()
                  ? "Remove it."
                  : "It can expose: " + String.join(", ", possible) + "."));
    }
    return named;
  }

  private boolean applies(Misconception idea) {
    return kinds().stream().anyMatch(kind -> idea.appliesTo(frame, kind));
  }
}
