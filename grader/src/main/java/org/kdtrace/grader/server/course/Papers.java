package org.kdtrace.grader.server.course;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.server.store.Tokens;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.grader.set.SetReader;

/**
 * Makes an activity's papers. A generator takes a while to prepare, so the recent ones are kept.
 */
public final class Papers {
  private static final int MOST_SETS = 64;

  private final Map<String, Prepared> prepared = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Prepared {
    final ProblemSet set;
    private @Nullable Generator generator;

    Prepared(String source) {
      set = SetReader.stored(source);
    }

    synchronized Generator generator() {
      if (generator == null) {
        generator = Generator.of(set);
      }
      return generator;
    }
  }

  private synchronized Prepared prepared(String source) {
    Prepared found = prepared.computeIfAbsent(source, Prepared::new);
    if (prepared.size() > MOST_SETS) {
      prepared.remove(prepared.keySet().iterator().next());
    }
    return found;
  }

  public ProblemSet set(Activity activity) {
    return prepared(activity.source()).set;
  }

  /** A paper that is nobody's. Making one shows that a set can be used. */
  public Paper sample(String source) {
    return prepared(source).generator().paper("sample", Tokens.secret(), "sample");
  }

  List<Question> questions(Activity activity, Student student, int variant) {
    return prepared(activity.source())
        .generator()
        .paper(activity.id(), activity.seed() + "/" + variant, student.subject())
        .questions();
  }

  /** Whether some problem is the same in every attempt. */
  public boolean hasFixedProblems(Activity activity) {
    return set(activity).entries().stream().anyMatch(entry -> entry.recipe() == null);
  }

  boolean hasRandomProblems(Activity activity) {
    return set(activity).entries().stream().anyMatch(entry -> entry.recipe() != null);
  }

  /** The same problems under a set's points and rules, in that set's order. */
  static List<Question> revised(ProblemSet set, List<Question> questions) {
    List<String> order = set.entries().stream().map(Entry::id).toList();
    return set
        .reapply(new Paper(set.id(), set.title(), set.feedback(), questions))
        .questions()
        .stream()
        .sorted(Comparator.comparingInt(question -> order.indexOf(question.id())))
        .toList();
  }
}
