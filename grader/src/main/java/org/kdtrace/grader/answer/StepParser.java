package org.kdtrace.grader.answer;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Token.Kind;
import org.kdtrace.problem.Limit;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Step;

/** Reads one line's steps into an answer. */
final class StepParser {
  private static final Set<String> RESULT_WORDS =
      Set.of("answer", "found", "nearest", "closest", "min", "max", "minimum", "maximum");

  private final Tokens tokens;
  private final NameParser names;
  private final TypedOperations answer;
  private final Line line;

  StepParser(Line line, Tokens tokens, TypedOperations answer) {
    this.line = line;
    this.tokens = tokens;
    this.names = new NameParser(tokens);
    this.answer = answer;
  }

  void read() {
    for (tokens.skipGap(); !tokens.atEnd(); tokens.skipGap()) {
      Keyword keyword = tokens.peek().keyword();
      TreeRows rows = answer.rows();
      if (rows != null && (tokens.peek().isPath() || tokens.peek().word().equals("root"))) {
        rows.add(tokens);
      } else if (keyword == null) {
        throw notAStep();
      } else {
        tokens.next();
        step(keyword);
      }
    }
  }

  private InvalidInputException notAStep() {
    Token token = tokens.peek();
    String mend;
    if (tokens.isLabel(token) || token.isPath() || token.is(Kind.OPEN)) {
      mend = "Say what happens to it on the same line, as in \"visit A\" or \"result A\".";
    } else if (RESULT_WORDS.contains(token.word())) {
      mend = "Give what the operation returns after \"result\", as in \"result A\".";
    } else if (Titles.isOperationName(token.word())) {
      mend = "Start each operation with its number, as in \"operation 2\".";
    } else {
      mend =
          Keyword.nearest(token.text())
              .map(near -> "Did you mean \"" + near + "\"?")
              .orElse(
                  "Use visit, prune, take, best, report, replace, heap, rebuild, attach, split, unlink, result or tree.");
    }
    return new InvalidInputException(
        token + " is not a step. " + mend + " If it is a note, put # before it.");
  }

  private void step(Keyword keyword) {
    switch (keyword) {
      case VISIT -> each(keyword, Step.Visit::new);
      case PRUNE -> each(keyword, Step.Prune::new);
      case TAKE -> each(keyword, Step.Take::new);
      case BEST -> each(keyword, Step.Best::new);
      case REPORT -> each(keyword, Step.Report::new);
      case REBUILD -> each(keyword, Step.Rebuild::new);
      case UNLINK -> each(keyword, Step.Unlink::new);
      case HEAP -> answer.add(line, new Step.Heap(list(keyword)));
      case RESULT -> answer.result(list(keyword));
      case REPLACE -> replacements();
      case ATTACH -> attach();
      case SPLIT -> answer.add(line, new Step.Split(place(), new HeadParser(tokens).divider()));
      case TREE -> tree();
      case OUTCOME -> outcome();
      case DUPLICATE -> answer.outcome(Outcome.DUPLICATE);
      case ABSENT -> answer.outcome(Outcome.ABSENT);
      case OPERATION -> operation();
    }
  }

  private List<String> list(Keyword keyword) {
    List<String> list = new ListParser(tokens, keyword).read();
    answer.allowance().items(list.size());
    return list;
  }

  private void each(Keyword keyword, Function<String, Step> step) {
    answer.touch();
    list(keyword).forEach(name -> answer.add(line, step.apply(name)));
  }

  private String single() {
    tokens.skipFillers();
    String name = names.name(true);
    names.skipNotes(name);
    return name;
  }

  private void replacements() {
    tokens.take(Kind.SIGN);
    if (tokens.isNothing(tokens.peek())) {
      tokens.next();
      answer.touch();
      return;
    }
    do {
      String node = single();
      boolean isLinked =
          tokens.take(Kind.ARROW)
              || tokens.take(Kind.SIGN)
              || ((!tokens.isLabel(tokens.peek()) || tokens.peek(1).isText())
                  && tokens.take("with", "by"));
      if (tokens.atEnd()
          || (!isLinked
              && !tokens.isLabel(tokens.peek())
              && !tokens.peek().is(Kind.OPEN)
              && !tokens.peek().isPath()
              && (tokens.words().isKnown() || !tokens.peek().isText()))) {
        throw new InvalidInputException(
            "this does not say what replaces "
                + node
                + ". Write \"replace "
                + node
                + " with\" and a label.");
      }
      answer.add(line, new Step.Replace(node, single()));
      tokens.skipGap();
    } while (tokens.peek().keyword() == null && tokens.isLabel(tokens.peek()));
  }

  private void attach() {
    tokens.take(Kind.SIGN);
    String point = single();
    answer.add(line, new Step.Attach(point, place()));
  }

  /** A path, or a side of a node, which marking reads as {@code B/L}. */
  private String place() {
    skipLinks();
    String side = side();
    if (side != null) {
      tokens.take("child");
      tokens.take("of");
      return below(single(), side);
    }
    Token token = tokens.peek();
    int slash = token.text().lastIndexOf('/');
    if (token.isPath() || (token.word().equals("root") && !tokens.isLabel(token))) {
      return names.name(true);
    } else if (slash > 0 && token.is(Kind.WORD)) {
      tokens.next();
      Limit.TEXT.check(slash, "Check the name.");
      return tokens.words().label(token.text().substring(0, slash))
          + NameParser.path(token.text().substring(slash));
    } else if (tokens.isLabel(token) || token.is(Kind.OPEN)) {
      String parent = single();
      if (tokens.peek().isPath()) {
        return parent + names.name(true);
      }
      skipLinks();
      side = side();
      if (side != null) {
        tokens.take("child");
        return below(parent, side);
      }
    }
    throw new InvalidInputException(
        "this does not say where. Give a path such as /LR, or a side such as \"left of B\".");
  }

  private void skipLinks() {
    do {
      tokens.skipFillers();
    } while (tokens.take("at", "to", "as", "on", "under", "below", "in")
        || tokens.take(Kind.ARROW)
        || tokens.take(Kind.SIGN));
  }

  private @Nullable String side() {
    return tokens.take("left") ? "L" : tokens.take("right") ? "R" : null;
  }

  private static String below(String node, String side) {
    return node + (node.startsWith("/") ? "" : "/") + side;
  }

  private void tree() {
    tokens.skipFillers();
    tokens.take(Kind.SIGN);
    if (tokens.atEnd() || tokens.peek().isPath() || tokens.peek().isSeparator()) {
      answer.startRows(line);
    } else {
      answer.tree(new TreeBrackets(tokens, answer.allowance()).read());
    }
  }

  private void outcome() {
    tokens.skipFillers();
    tokens.take(Kind.SIGN);
    if (tokens.peek().keyword() != Keyword.DUPLICATE && tokens.peek().keyword() != Keyword.ABSENT) {
      throw tokens.expected(
          "\"duplicate\" or \"absent\". Leave the outcome out if the tree changes");
    }
  }

  private void operation() {
    tokens.take(Kind.SIGN);
    tokens.take(Kind.STOP);
    if (!tokens.peek().word().matches("\\d{1,9}")) {
      throw tokens.expected("the operation's number, as in \"operation 2\"");
    }
    answer.start(Integer.parseInt(tokens.next().word()));
    tokens.take(Kind.SIGN);
    tokens.skipGap();
    Titles.skipCaption(tokens);
  }
}
