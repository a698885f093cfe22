package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Problem;
import org.kdtrace.trace.OperationTrace;
import org.kdtrace.trace.Result;
import org.kdtrace.trace.Step;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;
import org.kdtrace.trace.WrittenTree;
import org.kdtrace.tree.NodePath;
import org.kdtrace.tree.Sketch;

/** Writes answers in the typed form, which {@link AnswerReader} reads back. */
public final class TypedWriter {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*+");
  private static final Set<String> LINKS =
      Set.of(
          "at", "to", "as", "on", "in", "of", "by", "with", "under", "below", "left", "right",
          "child", "root", "not");

  private final StringBuilder text = new StringBuilder();
  private final Problem problem;
  private final Vocabulary words;
  private final boolean quotesAll;

  private TypedWriter(Problem problem) {
    this.problem = problem;
    this.words = new Vocabulary(List.of(problem));
    this.quotesAll = words.needsQuotes();
  }

  /** A submission whose answers each name one of these problems. */
  public static String text(Submission submission, List<Problem> problems) {
    StringJoiner text = new StringJoiner("\n");
    String heading =
        owner("assignment", submission.assignment()) + owner("student", submission.student());
    if (!heading.isEmpty()) {
      text.add(heading);
    }
    ProblemIds ids = new ProblemIds(problems);
    for (Trace answer : submission.answers()) {
      text.add(text(answer, Objects.requireNonNull(ids.find(answer.problem()), answer.problem())));
    }
    return text.toString();
  }

  private static String owner(String key, @Nullable String id) {
    boolean isPlain = id != null && PLAIN.matcher(id).matches() && key.equals("student");
    return id == null ? "" : key + " " + (isPlain ? id : '"' + id + '"') + "\n";
  }

  /** An answer with one entry for each of the problem's operations, up to the last answered. */
  public static String text(Trace answer, Problem problem) {
    TypedWriter writer = new TypedWriter(problem);
    writer.line("problem " + problem.id());
    for (int i = 0; i < answer.operations().size(); i++) {
      OperationTrace operation = answer.operations().get(i);
      if (problem.operations().size() > 1 || operation.isBlank()) {
        writer.line("operation " + (i + 1));
      }
      writer.operation(operation);
    }
    return writer.text.toString();
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private void operation(OperationTrace operation) {
    operation.steps().forEach(step -> line(step.kind() + " " + arguments(step)));
    if (operation.result() instanceof Result.Labels list) {
      line("result " + (list.labels().isEmpty() ? nothing("none") : names(list.labels())));
    } else if (operation.result() instanceof Result.Count count) {
      line("result " + count.count());
    }
    if (operation.outcome() != null) {
      line("outcome " + operation.outcome());
    }
    WrittenTree tree = operation.tree();
    if (tree != null) {
      line(tree.root() == null ? "tree " + nothing("empty") : "tree");
      rows(NodePath.ROOT, tree.root());
    }
  }

  private String nothing(String word) {
    return words.isLabel(word) ? "∅" : word;
  }

  private String arguments(Step step) {
    if (step instanceof Step.Replace replace) {
      return name(replace.node()) + " with " + name(replace.with());
    } else if (step instanceof Step.Heap heap) {
      return heap.items().isEmpty() ? nothing("empty") : names(heap.items());
    } else if (step instanceof Step.Attach attach) {
      int slash = Math.max(0, attach.node().lastIndexOf('/'));
      return name(attach.point())
          + " at "
          + (slash == 0 ? "" : name(attach.node().substring(0, slash)))
          + attach.node().substring(slash);
    } else if (step instanceof Step.Split split) {
      return (split.node() + " " + divider(split.divider())).strip();
    }
    // Every other step prints as its kind and one name.
    return name(step.toString().substring(step.kind().length() + 1));
  }

  private void rows(NodePath path, @Nullable Sketch node) {
    if (node == null) {
      return;
    }
    String divider = divider(node);
    line(
        "  "
            + path
            + " "
            + (node.isLeaf()
                ? (node.ownLabels().isEmpty() ? nothing("empty") : names(node.ownLabels()))
                : node.point() != null
                    ? name(node.point()) + (divider.isEmpty() ? "" : " on " + divider)
                    : node.center() == null && !divider.contains("=")
                        ? ("split " + divider).strip()
                        : divider));
    for (int branch = 0; branch < node.children().size(); branch++) {
      rows(path.child(branch, node.children().size()), node.child(branch));
    }
  }

  private String divider(Sketch node) {
    Object at = node.cut() != null ? node.cut() : node.splitter();
    String head =
        node.center() != null
            ? (words.isLabel("center") ? "center=" : "center ") + node.center()
            : (node.axis() == null ? "" : axis(node.axis()))
                + (at == null ? "" : node.axis() == null ? "at " + at : "=" + at);
    return (head + (node.skip() == null || node.skip().isEmpty() ? "" : " skip " + node.skip()))
        .strip();
  }

  private String axis(int axis) {
    String name = axis < problem.space().dimensions() ? problem.space().axis(axis) : "";
    return isPlain(name) && words.axis(name) == axis ? name : "axis " + axis;
  }

  private String names(List<String> names) {
    return names.stream().map(this::name).collect(Collectors.joining(", "));
  }

  private static boolean isPlain(String name) {
    String word = Typography.fold(name);
    return PLAIN.matcher(name).matches()
        && !Tokens.isReserved(word)
        && !HeadParser.isReserved(word)
        && !LINKS.contains(word);
  }

  private String name(String name) {
    boolean isBare =
        name.matches("/[LR]*+")
            || (words.isLabel(name)
                ? isPlain(name) && !quotesAll
                : Bracket.place(name).isPresent());
    return isBare ? name : '"' + Typography.plain(name).replace("\"", "\"\"") + '"';
  }
}
