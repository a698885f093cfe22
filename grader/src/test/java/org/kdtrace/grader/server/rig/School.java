package org.kdtrace.grader.server.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.mock.Loopback;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.course.Activities;
import org.kdtrace.grader.server.course.Attempt;
import org.kdtrace.grader.server.course.Attempts;
import org.kdtrace.grader.server.course.Papers;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Platforms;
import org.kdtrace.json.TraceJson;
import org.kdtrace.trace.Submission;

/** A mock platform that is registered with a server, and what its people do there. */
public record School(MockPlatform lms, String platform, String base, Database database) {
  /** Two random problems, worth 6 and 4. */
  public static final String SET =
      """
      title: Trees
      problems:
        - {id: nn, points: 6, random: {operations: [nearest], size: 7, exposes: []}}
        - {id: min, points: 4, random: {operations: [findMin], size: 7, exposes: []}}
      """;

  /** A login that the tool has sent on to the platform. */
  public record Begun(String authUrl, String cookie) {
    public String parameter(String name) {
      return Loopback.fields(URI.create(authUrl).getRawQuery()).get(name);
    }
  }

  public static School register(MockPlatform lms, String base, Database database) {
    String id = Platforms.newId();
    assertThat(new Platforms(database).add(lms.registration(id))).isTrue();
    return new School(lms, id, base, database);
  }

  public Begun begin(Visit visit) {
    Web.Page redirect = Web.post(base + Tool.LOGIN, lms.login(visit));
    assertThat(redirect.status()).as(redirect::text).isEqualTo(302);
    return new Begun(redirect.header("Location"), redirect.header("Set-Cookie").split(";", -1)[0]);
  }

  /** A launch with a token that the test makes from the right claims. */
  public Web.Page launch(Visit visit, Function<Map<String, Object>, String> token) {
    Begun login = begin(visit);
    String idToken = token.apply(lms.claims(visit, login.parameter("nonce")));
    return Web.post(
        base + Tool.LAUNCH,
        Map.of("state", login.parameter("state"), "id_token", idToken),
        "Cookie",
        login.cookie());
  }

  public User signIn(Visit visit) {
    Begun login = begin(visit);
    Web.Page onward =
        Web.post(
                base + Tool.LAUNCH,
                Web.get(login.authUrl()).ok().formFields(),
                "Cookie",
                login.cookie())
            .ok();
    return new User(base, onward.formFields().get("session"), visit);
  }

  /** A student who has opened the link. */
  public User student(String subject, Visit.Link link) {
    User student = signIn(Visit.student(subject, link));
    student.post("/student").ok();
    return student;
  }

  public Web.Page upload(byte[] set, String attempts, String feedback, String counting) {
    String session = signIn(Visit.instructor(null)).session();
    return Web.upload(
        base + "/choose/link",
        Map.of(
            "session",
            session,
            "set",
            "own",
            "attempts",
            attempts,
            "feedback",
            feedback,
            "counting",
            counting),
        set);
  }

  /** Uploads a set through deep linking. */
  public Visit.Link link(String set, String attempts, String feedback, String counting) {
    return place(upload(set.getBytes(StandardCharsets.UTF_8), attempts, feedback, counting));
  }

  public Visit.Link link() {
    return link(SET, "3", "full", "best");
  }

  /** Takes the tool's deep-linking response to the platform. */
  public Visit.Link place(Web.Page response) {
    Web.post(response.ok().formAction(), response.formFields()).ok();
    return lms.lastLink();
  }

  public String studentId(Visit visit) {
    return database.read(
        db ->
            db.select(
                    "select student.id from student join activity on activity.id = activity where platform = ? and link = ? and subject = ?",
                    platform,
                    visit.link().id(),
                    visit.subject())
                .mapTo(String.class)
                .one());
  }

  public List<Attempt> attempts(Visit visit) {
    return new Attempts(database, new Papers(), Clock.systemUTC()).of(studentId(visit));
  }

  /** The problems of a student's latest attempt, read from the database. */
  public Paper paper(Visit visit) {
    List<Attempt> all = attempts(visit);
    String activity =
        database.read(
            db ->
                db.select("select activity from student where id = ?", studentId(visit))
                    .mapTo(String.class)
                    .one());
    return new Attempts(database, new Papers(), Clock.systemUTC())
        .work(new Activities(database).get(activity), all.get(all.size() - 1))
        .paper();
  }

  /** Right answers to these problems of the latest attempt, and nothing for the others. */
  public String answers(User student, String... problems) {
    Submission key = paper(student.visit()).key(null);
    return TraceJson.text(
        new Submission(
            null,
            null,
            key.answers().stream()
                .filter(answer -> List.of(problems).contains(answer.problem()))
                .toList()));
  }

  /** Waits until the gradebook has this score. */
  public void awaitScore(Visit visit, double given, double maximum) {
    Eventually.holds(
        () ->
            assertThat(
                    lms.gradebook()
                        .mark(visit.link().id(), visit.subject())
                        .map(mark -> List.of(mark.given(), mark.maximum())))
                .contains(List.of(given, maximum)));
  }
}
