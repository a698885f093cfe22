package org.kdtrace.grader.bench;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.course.Grade;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.ServerProcess;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Keys;
import org.kdtrace.grader.set.BundledSets;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/**
 * A class that submits within a minute, against a server process with a 512 MB heap on 127.0.0.1.
 *
 * <p>Arguments: the number of students (1000) and the database (sqlite or postgres; the throwaway
 * cluster does not sync to disk). A further twentieth hand in early, one at a time and untimed, so
 * the server is not cold. The students are simulated: they launch, open the homework, then each
 * saves a draft, submits and loads the feedback. Times run from when a request was due, so a
 * stalled server cannot hide its queue.
 */
public final class ServerBenchmark {
  private static final int MOST_STUDENTS = 2000;
  private static final Duration WINDOW = Duration.ofSeconds(55);
  private static final double TARGET_MILLIS = 500;

  private final Map<String, List<Double>> millis = new ConcurrentHashMap<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();

  private ServerBenchmark() {}

  public static void main(String[] args) throws Exception {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
    if (count < 1 || count > MOST_STUDENTS) {
      throw new IllegalArgumentException("give from 1 to " + MOST_STUDENTS + " students");
    }
    Engine engine =
        args.length > 1 ? Engine.valueOf(args[1].toUpperCase(Locale.ROOT)) : Engine.SQLITE;
    System.exit(new ServerBenchmark().run(count, engine.create()) ? 0 : 1);
  }

  private boolean run(int count, Engine.Storage storage) throws Exception {
    try (ServerProcess server =
            ServerProcess.start(
                List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"),
                Map.of(),
                storage.option(),
                storage.value());
        Database database = storage.open();
        MockPlatform lms =
            new MockPlatform(
                MockPlatform.Kind.CANVAS,
                new Tool(server.address(), Keys.load(database)),
                Clock.systemUTC())) {
      School school = School.register(lms, server.address(), database);
      Visit.Link link = school.link(BundledSets.get("homework").source(), "1", "full", "best");
      for (int i = 0; i < count / 20; i++) {
        User early = school.student("early" + i, link);
        early.submit(1, answer(school.paper(early.visit()), new Random(-1 - i))).ok();
        early.feedback(1).ok();
      }
      List<User> students = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        long due = System.nanoTime();
        students.add(school.student("s" + i, link));
        note("launch and open", due);
      }
      List<String> answers =
          IntStream.range(0, count)
              .mapToObj(i -> answer(school.paper(students.get(i).visit()), new Random(i)))
              .toList();
      // Fewer students come at the rate of a thousand.
      long gap = WINDOW.toNanos() / Math.max(count, 1000);
      Duration cpuBefore = server.process().info().totalCpuDuration().orElseThrow();
      double seconds = rush(students, answers, gap);
      Duration cpu = server.process().info().totalCpuDuration().orElseThrow().minus(cpuBefore);
      for (User student : errors.isEmpty() ? students : List.<User>of()) {
        Grade grade = school.attempts(student.visit()).get(0).requireGrade();
        school.awaitScore(
            student.visit(), grade.earned().doubleValue(), grade.maximum().doubleValue());
      }
      System.out.printf(
          Locale.ROOT,
          "%d students in %.1f s on %d cores: %d errors, %d scores in the gradebook, %.1f s of the server's CPU%n",
          count,
          seconds,
          Runtime.getRuntime().availableProcessors(),
          errors.size(),
          students.stream()
              .filter(
                  student -> lms.gradebook().mark(link.id(), student.visit().subject()).isPresent())
              .count(),
          cpu.toMillis() / 1000.0);
      errors.stream().distinct().limit(5).forEach(System.out::println);
      System.out.print(Files.readString(server.log()));
      return report() && errors.isEmpty() && seconds <= 60;
    }
  }

  /** Each answer is right half the time, and else has a slip, a misconception or guesses. */
  private static String answer(Paper paper, Random random) {
    List<Trace> traces = new ArrayList<>();
    for (Problem problem : paper.problems()) {
      Trace right = Solution.of(problem).answer();
      List<Misconception> ideas = Misconceptions.of(problem);
      int roll = random.nextInt(20);
      traces.add(
          roll < 10
              ? right
              : roll < 16
                  ? SimulatedStudent.slipping(problem, random).orElse(right)
                  : roll < 19 && !ideas.isEmpty()
                      ? ideas.get(random.nextInt(ideas.size())).simulate(problem).answer()
                      : SimulatedStudent.guessing(problem, random));
    }
    return TraceJson.text(new Submission(null, null, traces));
  }

  private double rush(List<User> students, List<String> answers, long gap) throws Exception {
    ScheduledExecutorService browsers = Executors.newScheduledThreadPool(100);
    long start = System.nanoTime();
    List<Future<?>> visits = new ArrayList<>();
    for (int i = 0; i < students.size(); i++) {
      User student = students.get(i);
      String answer = answers.get(i);
      long due = start + i * gap;
      visits.add(
          browsers.schedule(
              () -> handIn(student, answer, due), due - System.nanoTime(), TimeUnit.NANOSECONDS));
    }
    for (Future<?> visit : visits) {
      visit.get();
    }
    browsers.shutdown();
    return (System.nanoTime() - start) / 1e9;
  }

  private void handIn(User student, String answer, long due) {
    try {
      student.save("tab", 1, answer).ok();
      long saved = note("save a draft", due);
      student.submit(1, answer).ok();
      long submitted = note("submit", saved);
      student.feedback(1).ok();
      note("feedback", submitted);
    } catch (AssertionError | UncheckedIOException e) {
      errors.add(e.toString());
    }
  }

  private long note(String what, long since) {
    long now = System.nanoTime();
    millis
        .computeIfAbsent(what, unused -> Collections.synchronizedList(new ArrayList<>()))
        .add((now - since) / 1e6);
    return now;
  }

  private boolean report() {
    boolean isMet = true;
    System.out.printf(Locale.ROOT, "%-16s %8s %8s %8s%n", "ms", "median", "p99", "most");
    for (String what : List.of("launch and open", "save a draft", "submit", "feedback")) {
      List<Double> times =
          millis.getOrDefault(what, List.of(Double.NaN)).stream().sorted().toList();
      double p99 = times.get((int) Math.ceil(0.99 * times.size()) - 1);
      System.out.printf(
          Locale.ROOT,
          "%-16s %8.0f %8.0f %8.0f%n",
          what,
          times.get(times.size() / 2),
          p99,
          times.get(times.size() - 1));
      isMet &= what.startsWith("launch") || p99 < TARGET_MILLIS;
    }
    System.out.printf(
        Locale.ROOT,
        "p99 under %.0f ms while submitting: %s%n",
        TARGET_MILLIS,
        isMet ? "met" : "missed");
    return isMet;
  }
}
