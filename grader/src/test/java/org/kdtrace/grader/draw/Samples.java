package org.kdtrace.grader.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kdtrace.grader.answer.Handin;
import org.kdtrace.grader.diagnosis.SimulatedStudent;
import org.kdtrace.grader.marked.MarkedPaper;
import org.kdtrace.grader.marking.RandomProblems;
import org.kdtrace.grader.paper.FeedbackLevel;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.paper.Question;
import org.kdtrace.json.Json;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.OperationKind;
import org.kdtrace.problem.Problem;
import org.kdtrace.solve.Solution;
import org.kdtrace.trace.Submission;
import org.kdtrace.trace.Trace;

/** Problems that are ordinary or awkward to draw, and simulated answers to them. */
public final class Samples {
  public static final List<String> STRUCTURES =
      List.of("point", "bucket", "pr", "compressed-pr", "sliding-midpoint", "quadtree", "sg");

  /** The contract's example: C is nearest, and B's cell is pruned. */
  public static final Problem THREE =
      problem(
          "three",
          "point",
          "'bounds':{'low':[0,0],'high':[100,100]},",
          "A:30,40 B:5,25 C:70,70",
          "{'op':'nearest','query':[60,60]}");

  private static final String CITIES =
      "Edinburgh:55.95,-3.19 Lisbon:38.72,-9.14 Varna:43.21,27.91 London:51.51,-0.13"
          + " Llanfairpwllgwyngyllgogerych:53.22,-4.2 Cambridge:52.21,0.12 Oxford:51.75,-1.26"
          + " Łódź:51.76,19.46 東京:35.68,39.69 Reykjavík:64.15,-21.94";

  private Samples() {}

  /** Points are written {@code A:1,2}, and JSON with single quotes. */
  public static Problem problem(
      String id, String structure, String extra, String points, String operations) {
    String list =
        Stream.of(points.split(" "))
            .filter(point -> !point.isEmpty())
            .map(point -> "{'label':'" + point.replace(":", "','at':[") + "]}")
            .collect(Collectors.joining(","));
    String json =
        "{'format':'kdtrace/1','id':'%s','structure':'%s',%s'points':[%s],'operations':[%s]}"
            .formatted(id, structure, extra, list, operations);
    return ProblemJson.read(json.replace('\'', '"'));
  }

  /** A problem for each structure and operation. */
  public static List<Problem> everyKind(long seed) {
    List<Problem> problems = new ArrayList<>();
    for (String structure : STRUCTURES) {
      RandomProblems source = new RandomProblems(structure, new Random(seed), 64);
      for (OperationKind kind : OperationKind.values()) {
        Problem made = source.next(kind);
        problems.add(
            new Problem(
                structure + "-" + kind,
                structure,
                made.conventions(),
                made.space(),
                made.points(),
                made.operations().subList(0, Math.min(2, made.operations().size())),
                made.ask(),
                ""));
      }
    }
    return problems;
  }

  public static List<Problem> awkward() {
    String nearest = "{'op':'nearest','query':[%s]}";
    String far = "1000000000000000000000000000000.";
    return List.of(
        problem("cities", "point", "", CITIES, nearest.formatted("50.5,4.25")),
        problem(
            "cities-sg",
            "sg",
            "",
            CITIES,
            "{'op':'delete','label':'London'},{'op':'stab','axis':0,'value':50}"),
        problem(
            "cities-bucket",
            "bucket",
            "'conventions':{'bucketSize':3,'pruneBy':'box'},",
            CITIES,
            "{'op':'radius','center':[50,0],'radius':7.5}"),
        problem("outside", "point", "", "A:3,4 B:5,2 C:7,7 D:1,8", nearest.formatted("12,-1")),
        problem(
            "far",
            "point",
            "",
            "A:3,4 B:5,2 C:7,7 D:1,8",
            nearest.formatted("5000,-1") + ",{'op':'range','low':[2,-99999],'high':[99999,5]}"),
        problem(
            "line",
            "point",
            "",
            "A:30 B:5 C:70 D:50 E:52 F:90",
            nearest.formatted("60") + ",{'op':'range','low':[20],'high':[55]}"),
        problem(
            "space",
            "quadtree",
            "'bounds':{'low':[0,0,0],'high':[8,8,8]},",
            "A:1,2,3 B:5,6,7 C:6,7,5 D:1,7,1",
            nearest.formatted("4,4,4")),
        problem(
            "names",
            "point",
            "'axes':['name','age'],",
            "A:'Mia',20 B:'Ada',31 C:'Zoe',19 D:'Tom',44",
            "{'op':'delete','label':'A'}"),
        problem(
            "stretched",
            "point",
            "'axes':['age','salary'],",
            "A:30,52000 B:22,31000 C:58,99000 D:41,47000",
            "{'op':'range','low':[25,40000],'high':[45,60000]}"),
        problem(
            "empty",
            "point",
            "",
            "",
            nearest.formatted("1,1")
                + ",{'op':'insert','label':'A','at':[2,3]},{'op':'delete','at':[9,9]},{'op':'delete','label':'A'}"),
        problem(
            "collinear",
            "sliding-midpoint",
            "'bounds':{'low':[0,0],'high':[100,10]},",
            "A:10,5 B:20,5 C:22,5 D:90,5",
            nearest.formatted("50,5")),
        problem(
            "close",
            "compressed-pr",
            "'bounds':{'low':[0,0],'high':[1,1]},",
            "A:0.1,0.1 B:0.1001,0.1001 C:0.9,0.8 D:0.1002,0.1",
            "{'op':'find','at':[0.1,0.1]}"),
        problem(
            "digits",
            "point",
            "",
            "A:" + far + "1,1 B:" + far + "2,1.3 C:" + far + "5,1.1",
            nearest.formatted(far + "3,1")),
        problem("deep", "point", "", diagonal(24, 1), nearest.formatted("20,20")),
        problem("wide", "bucket", "", diagonal(40, 17), "{'op':'kNearest','query':[20,20],'k':4}"),
        problem(
            "huge",
            "bucket",
            "",
            diagonal(600, 37),
            "{'op':'range','low':[9,9],'high':[500,500]}"));
  }

  private static String diagonal(int count, int stride) {
    return IntStream.range(0, count)
        .mapToObj(i -> "P" + i + ":" + i + "," + i * stride % count)
        .collect(Collectors.joining(" "));
  }

  /** One slip and then correct work, or the right answer where no slip can show. */
  public static Trace slip(Problem problem, long seed) {
    return SimulatedStudent.slipping(problem, new Random(seed))
        .orElseGet(() -> Solution.of(problem).answer());
  }

  /** Marks answers to problems worth 10 points each. */
  public static MarkedPaper marked(
      List<Problem> problems, List<Trace> answers, FeedbackLevel level) {
    return MarkedPaper.of(paper(problems, level), Handin.of(new Submission(null, null, answers)));
  }

  public static Paper paper(List<Problem> problems, FeedbackLevel level) {
    List<Question> questions =
        problems.stream().map(problem -> new Question(problem, BigDecimal.TEN)).toList();
    return new Paper("sample", "Kd-tree homework", level, questions);
  }

  /** An answer to one operation, from JSON with single quotes. */
  public static Trace answer(Problem problem, String operation) {
    String json = "{'problem':'" + problem.id() + "','operations':[" + operation + "]}";
    return TraceJson.read(Json.parse(json.replace('\'', '"')));
  }
}
