package org.kdtrace.grader.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.grader.set.Entry;
import org.kdtrace.grader.set.ProblemSet;
import org.kdtrace.problem.Problem;

/**
 * Makes each student's problems from a set. A problem depends on the set, the seed and the
 * student's id, and on nothing else. Safe for many threads.
 */
public final class Generator {
  private static final int REMEMBERED = 8;

  /** The latest generators, oldest first, so that a set is calibrated once in a process. */
  private static final Map<ProblemSet, Generator> RECENT = new LinkedHashMap<>();

  private final ProblemSet set;
  private final Map<String, Blueprint> blueprints = new LinkedHashMap<>();

  Generator(ProblemSet set) {
    this.set = set;
    List<Brief> briefs = new ArrayList<>();
    for (Entry entry : set.entries()) {
      if (entry.recipe() != null) {
        briefs.add(new Brief(entry.problem(), entry.recipe()));
      }
    }
    // The common ideas count for most in the first problem that they apply to.
    inParallel(briefs, brief -> calibrate(brief, wanted(briefs.subList(0, briefs.indexOf(brief)))))
        .forEach(this::keep);
    briefs.forEach(this::shareOut);
  }

  /** Calibrates the set's random problems, and refuses any whose demands cannot be met. */
  public static Generator of(ProblemSet set) {
    Generator generator;
    synchronized (RECENT) {
      generator = RECENT.get(set);
    }
    if (generator == null) {
      generator = new Generator(set);
      synchronized (RECENT) {
        RECENT.put(set, generator);
        if (RECENT.size() > REMEMBERED) {
          RECENT.remove(RECENT.keySet().iterator().next());
        }
      }
    }
    return generator;
  }

  /** Problems for practice, which are never those of an assignment. */
  public static Practice practice() {
    return Practice.shared();
  }

  private static Set<Misconception> wanted(List<Brief> briefs) {
    return briefs.stream()
        .flatMap(brief -> brief.commonIdeas().stream())
        .collect(Collectors.toSet());
  }

  private static Blueprint calibrate(Brief brief, Set<Misconception> covered) {
    return Inputs.within("problem " + brief.frame().id(), () -> Calibration.of(brief, covered));
  }

  private void keep(Blueprint blueprint) {
    blueprints.put(blueprint.brief().frame().id(), blueprint);
  }

  /** Lets a problem give up ideas that others expose, for one that no problem exposes yet. */
  private void shareOut(Brief brief) {
    String id = brief.frame().id();
    Set<Misconception> covered = new HashSet<>();
    blueprints.keySet().stream()
        .filter(other -> !other.equals(id))
        .forEach(other -> covered.addAll(exposed(other)));
    List<Misconception> left =
        brief.commonIdeas().stream().filter(idea -> !covered.contains(idea)).toList();
    if (!exposed(id).containsAll(left) && !Collections.disjoint(exposed(id), covered)) {
      Blueprint other = calibrate(brief, covered);
      if (left.stream().filter(other.exposed()::contains).count()
          > left.stream().filter(exposed(id)::contains).count()) {
        keep(other);
      }
    }
  }

  public ProblemSet set() {
    return set;
  }

  /** The misconceptions that every student's problem exposes. None are promised for a fixed one. */
  public List<Misconception> exposed(String problemId) {
    Blueprint blueprint = blueprints.get(problemId);
    return blueprint == null ? List.of() : blueprint.exposed();
  }

  /** What holds for every student's problem, each as the end of "a problem that ...". */
  public List<String> promises(String problemId) {
    Blueprint blueprint = blueprints.get(problemId);
    return blueprint == null ? List.of() : blueprint.promises();
  }

  /** What the generator wished for by default, but did not reach in this problem. */
  public List<String> dropped(String problemId) {
    Blueprint blueprint = blueprints.get(problemId);
    return blueprint == null ? List.of() : blueprint.dropped();
  }

  public Paper paper(String assignmentId, String seed, String studentId) {
    List<Question> questions = new ArrayList<>();
    for (Entry entry : set.entries()) {
      Blueprint blueprint = blueprints.get(entry.id());
      Problem problem =
          blueprint == null
              ? entry.problem()
              : blueprint.problem(Dice.of("student", seed, studentId, entry.id()));
      questions.add(new Question(problem, entry.points()));
    }
    return new Paper(assignmentId, set.title(), set.feedback(), questions);
  }

  /** A paper for each student, in order, made on all cores. */
  public List<Paper> papers(String assignmentId, String seed, List<String> studentIds) {
    return inParallel(studentIds, student -> paper(assignmentId, seed, student));
  }

  /** Of several refusals the first in the list is thrown, whichever thread was quicker. */
  private static <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    ConcurrentSkipListMap<Integer, InvalidInputException> refusals = new ConcurrentSkipListMap<>();
    List<R> results =
        IntStream.range(0, items.size())
            .parallel()
            .boxed()
            .<R>mapMulti(
                (index, keep) -> {
                  try {
                    if (refusals.lowerKey(index) == null) {
                      keep.accept(work.apply(items.get(index)));
                    }
                  } catch (InvalidInputException e) {
                    refusals.put(index, e);
                  }
                })
            .toList();
    if (!refusals.isEmpty()) {
      throw refusals.firstEntry().getValue();
    }
    return results;
  }
}
