package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kdtrace.grader.lti.Tool;
import org.kdtrace.grader.lti.Urls;
import org.kdtrace.grader.lti.mock.MockPlatform;
import org.kdtrace.grader.lti.mock.TestClock;
import org.kdtrace.grader.lti.mock.Visit;
import org.kdtrace.grader.server.guards.Callers;
import org.kdtrace.grader.server.registration.Invites;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.Eventually;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.ServerProcess;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.grader.server.scores.Outgoing;
import org.kdtrace.grader.server.scores.ScoreQueue;
import org.kdtrace.grader.server.store.Database;
import org.kdtrace.grader.server.store.Keys;

class DurabilityTest {
  private static final int STUDENTS = 12;

  private final ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @ParameterizedTest
  @EnumSource
  void killingTheServerWhileThePlatformIsDownLosesNothing(Engine engine) throws Exception {
    Engine.Storage storage = engine.create();
    TestClock clock = TestClock.running();
    try (ServerProcess server =
            ServerProcess.start(Map.of(), storage.option(), storage.value(), "--verbose");
        Database database = storage.open();
        MockPlatform lms =
            new MockPlatform(
                MockPlatform.Kind.MOODLE, new Tool(server.address(), Keys.load(database)), clock)) {
      School school = School.register(lms, server.address(), database);
      Visit.Link link = school.link();
      List<User> students =
          IntStream.range(0, STUDENTS).mapToObj(i -> school.student("s" + i, link)).toList();
      Map<User, String> answers =
          students.stream()
              .collect(
                  Collectors.toMap(student -> student, student -> school.answers(student, "nn")));
      students.get(0).submit(1, answers.get(students.get(0))).ok();
      school.awaitScore(students.get(0).visit(), 6, 10);
      List<String> secrets = provokeSecrets(school, students.get(0));

      lms.become(MockPlatform.Health.HANGS_UP);
      Set<User> told = submitAndKill(server, answers);
      for (User student : students) {
        boolean isStored = school.attempts(student.visit()).get(0).isSubmitted();
        assertThat(isStored || !told.contains(student))
            .as("an acknowledged attempt is stored")
            .isTrue();
        assertThat(
                new ScoreQueue(database, clock).of(school.studentId(student.visit())).isPresent())
            .isEqualTo(isStored);
      }
      assertThat(Files.readString(server.log()))
          .contains("POST /lti/launch 200", "Refused a launch")
          .doesNotContain(secrets);

      try (Site restarted = Site.start(storage, Site.USUAL, clock)) {
        students.stream()
            .filter(student -> !told.contains(student))
            .forEach(student -> student.at(restarted.url("")).submit(1, answers.get(student)).ok());
        assertThat(lms.gradebook().posts()).isEqualTo(1);
        lms.become(MockPlatform.Health.UP);
        clock.advance(ScoreQueue.LEASE);
        for (User student : students) {
          school.awaitScore(student.visit(), 6, 10);
          assertThat(school.attempts(student.visit())).hasSize(1);
          assertThat(lms.gradebook().history(link.id(), student.visit().subject())).hasSize(1);
        }
      }
    }
  }

  /** Kills the server as the third of many is told that the work is in. Returns those told. */
  private Set<User> submitAndKill(ServerProcess server, Map<User, String> answers)
      throws InterruptedException {
    Set<User> told = ConcurrentHashMap.newKeySet();
    List<Callable<Void>> submissions = new ArrayList<>();
    answers.forEach(
        (student, answer) ->
            submissions.add(
                () -> {
                  student.submit(1, answer).ok();
                  if (told.add(student) && told.size() >= 3) {
                    server.kill();
                  }
                  return null;
                }));
    threads.invokeAll(submissions);
    assertThat(server.process().isAlive()).isFalse();
    return told;
  }

  /** Sends every kind of secret, in requests that fail too, and returns what no log may hold. */
  private static List<String> provokeSecrets(School school, User student) {
    String invite = new Invites(school.database(), Clock.systemUTC()).create(Duration.ofHours(1));
    Web.get(
            school.base()
                + Tool.REGISTER
                + "?"
                + Urls.form(
                    Map.of(
                        "invite",
                        invite,
                        "registration_token",
                        "hush",
                        "openid_configuration",
                        school.lms().url() + "/silent")))
        .assertRefused(400, "no issuer");
    School.Begun login = school.begin(student.visit());
    Web.get(
        school.base() + "/lti/cookie-check?state=" + login.parameter("state"),
        "Cookie",
        login.cookie());
    school
        .launch(student.visit(), claims -> MockPlatform.sign(claims) + "AAAA")
        .assertRefused(401, "refused");
    List<String> secrets = new ArrayList<>(school.lms().tokens().issued());
    // Every signed token starts with "eyJ".
    secrets.addAll(
        List.of(
            invite,
            "hush",
            "eyJ",
            student.session(),
            login.parameter("state"),
            login.parameter("nonce"),
            "database-password",
            "@example.edu"));
    return secrets;
  }

  @Test
  void aScoreWhoseReplyWasLostIsNotCountedTwice() {
    Site site = Site.shared(Engine.SQLITE);
    School school = site.school();
    User ada = school.student("ada", school.link());
    school.lms().become(MockPlatform.Health.LOSES_REPLIES);
    ada.submit(1, school.answers(ada, "nn")).ok();
    school.awaitScore(ada.visit(), 6, 10);
    school.lms().become(MockPlatform.Health.UP);
    ScoreQueue queue = new ScoreQueue(site.database(), site.clock());
    Eventually.holds(
        () ->
            assertThat(queue.of(school.studentId(ada.visit())).orElseThrow().state())
                .isNotEqualTo(Outgoing.State.WAITING));
    assertThat(school.lms().gradebook().history(ada.visit().link().id(), "ada")).hasSize(1);
  }

  @Test
  void twoReplicasShareEverythingAndCountAnAttemptOnce() throws Exception {
    Engine.Storage storage = Engine.POSTGRES.create();
    TestClock clock = TestClock.running();
    ServerOptions options =
        new ServerOptions("127.0.0.1", 0, "https://kdtrace.invalid", true, new Callers(List.of()));
    // They start together, on an empty database.
    List<Site> replicas =
        together(
            List.of(
                () -> Site.start(storage, options, clock),
                () -> Site.start(storage, options, clock)));
    try (Site one = replicas.get(0);
        Site other = replicas.get(1)) {
      assertThat(Web.get(one.url(Tool.JWKS)).body())
          .isEqualTo(Web.get(other.url(Tool.JWKS)).body());
      School school = one.school(MockPlatform.Kind.CANVAS);
      Visit.Link link = school.link(School.SET, "2", "full", "latest");
      List<Visit> visits =
          IntStream.range(0, 5).mapToObj(i -> Visit.student("s" + i, link)).toList();
      for (Visit visit : visits) {
        School.Begun login = school.begin(visit);
        Map<String, String> reply = Web.get(login.authUrl()).formFields();
        List<Web.Page> launches =
            atBoth(
                replicas, site -> Web.post(site.url(Tool.LAUNCH), reply, "Cookie", login.cookie()));
        assertThat(launches).extracting(Web.Page::status).containsExactlyInAnyOrder(200, 401);
        User student =
            new User(
                "",
                launches.get(launches.get(0).status() == 200 ? 0 : 1).formFields().get("session"),
                visit);
        atBoth(replicas, site -> student.at(site.url("")).post("/student").ok());

        Map<Site, String> answers =
            Map.of(one, school.answers(student, "nn"), other, school.answers(student, "min"));
        List<Web.Page> receipts =
            atBoth(replicas, site -> student.at(site.url("")).submit(1, answers.get(site)));
        assertThat(receipts).extracting(Web.Page::status).containsExactlyInAnyOrder(200, 409);
        school.awaitScore(visit, receipts.get(0).status() == 200 ? 6 : 4, 10);

        atBoth(replicas, site -> student.at(site.url("")).start(2).ok());
        String all = school.answers(student, "nn", "min");
        atBoth(replicas, site -> student.at(site.url("")).submit(2, all).ok());
        assertThat(school.attempts(visit)).hasSize(2);
      }
      visits.forEach(visit -> school.awaitScore(visit, 10, 10));
      assertThat(school.lms().gradebook().posts()).isEqualTo(2 * visits.size());
    }
  }

  private List<Web.Page> atBoth(List<Site> replicas, Function<Site, Web.Page> request)
      throws Exception {
    return together(
        replicas.stream().<Callable<Web.Page>>map(site -> () -> request.apply(site)).toList());
  }

  private <T> List<T> together(List<Callable<T>> jobs) throws Exception {
    List<T> results = new ArrayList<>();
    for (Future<T> job : threads.invokeAll(jobs)) {
      results.add(job.get());
    }
    return results;
  }
}
