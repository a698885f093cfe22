package org.kdtrace.grader.cli;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.grader.set.Case;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;
import org.kdtrace.json.OperationJson;
import org.kdtrace.json.Spelling;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.run.Words;
import org.kdtrace.solve.Structures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "List what a set can use, the bundled sets, or what a set's problems will be like.",
    footer =
        "%nExamples:%n  kdtrace list%n  kdtrace list misconceptions%n  kdtrace list problems homework")
final class ListCommand implements Runnable {
  private static final List<String> CATALOGUES =
      List.of("structures", "operations", "misconceptions", "cases", "sets");

  @Mixin Common common;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "WHAT",
      description =
          "structures, operations, misconceptions, cases or sets (default: all five); or problems.")
  @Nullable String what;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SET",
      description = "For problems: a set's file, or a bundled set's name.")
  @Nullable String set;

  @Override
  public void run() {
    if (what == null) {
      for (String catalogue : CATALOGUES) {
        common.out().println(catalogue + ":");
        print("  ", rows(catalogue));
        common.out().println();
      }
    } else if (what.equalsIgnoreCase("problems") != (set != null)) {
      throw new InvalidInputException(
          "a set goes with problems, as in \"kdtrace list problems homework\".");
    } else if (set != null) {
      problems(set);
    } else {
      print("", rows(what));
    }
  }

  private static List<List<String>> rows(String catalogue) {
    return switch (catalogue.toLowerCase(Locale.ROOT)) {
      case "structures" ->
          Structures.all().stream()
              .map(structure -> List.of(structure.id(), structure.title()))
              .toList();
      case "operations" ->
          Arrays.stream(OperationKind.values())
              .map(
                  kind ->
                      List.of(
                          kind.toString(),
                          joined(OperationJson.keys(kind).stream().skip(1).toList()),
                          "marks " + joined(aspects(kind))))
              .toList();
      case "misconceptions" ->
          Misconceptions.all().stream()
              .map(
                  idea ->
                      List.of(
                          idea.id(),
                          idea.isCommon() ? "by default" : "on request",
                          idea.title() + " (" + joined(new TreeSet<>(idea.operations())) + ")"))
              .toList();
      case "cases" ->
          Arrays.stream(Case.values())
              .map(each -> List.of(each.toString(), each.description() + " (" + each.where() + ")"))
              .toList();
      case "sets" ->
          BundledSets.names().stream()
              .map(
                  name ->
                      List.of(
                          name,
                          Words.count(BundledSets.get(name).entries().size(), "problem"),
                          BundledSets.get(name).title()))
              .toList();
      default ->
          throw new InvalidInputException(
              "there is no list of \""
                  + Spelling.shortened(catalogue)
                  + "\". "
                  + Spelling.suggest(
                      catalogue,
                      Stream.concat(CATALOGUES.stream(), Stream.of("problems")).toList()));
    };
  }

  private static Set<Aspect> aspects(OperationKind kind) {
    Set<Aspect> aspects = kind.aspects();
    Structures.all().forEach(structure -> aspects.addAll(structure.aspects(kind)));
    return aspects;
  }

  private static String joined(Collection<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private void print(String indent, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(
        row -> Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
      }
      common.out().println(line.toString().stripTrailing());
    }
  }

  private void problems(String name) {
    ProblemSet read = SetReader.named(name);
    Generator generator = Inputs.within(name, () -> Generator.of(read));
    for (Entry entry : read.entries()) {
      common
          .out()
          .println(
              entry.id()
                  + " (worth "
                  + entry.points().toPlainString()
                  + "): "
                  + entry.title()
                  + ", "
                  + Structures.of(entry.problem()).title());
      if (entry.recipe() == null) {
        common.out().println("  is the same for every student");
      }
      generator.promises(entry.id()).forEach(promise -> common.out().println("  " + promise));
      generator
          .dropped(entry.id())
          .forEach(wish -> common.out().println("  not promised: " + wish));
    }
  }
}
