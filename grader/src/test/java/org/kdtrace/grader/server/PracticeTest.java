package org.kdtrace.grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kdtrace.grader.diagnosis.Misconception;
import org.kdtrace.grader.diagnosis.Misconceptions;
import org.kdtrace.grader.generate.Generator;
import org.kdtrace.grader.lti.mock.Loopback;
import org.kdtrace.grader.marking.Marker;
import org.kdtrace.grader.paper.Paper;
import org.kdtrace.grader.server.rig.Engine;
import org.kdtrace.grader.server.rig.School;
import org.kdtrace.grader.server.rig.Site;
import org.kdtrace.grader.server.rig.User;
import org.kdtrace.grader.server.rig.Web;
import org.kdtrace.json.ProblemJson;
import org.kdtrace.json.TraceJson;
import org.kdtrace.problem.Problem;

class PracticeTest {
  private final Site site = Site.shared(Engine.SQLITE);

  /** The paper behind a practice address. */
  static Paper paperAt(String address) {
    URI url = URI.create(address);
    Map<String, String> query = Loopback.fields(url.getRawQuery());
    return Generator.practice()
        .paper(
            url.getPath().substring("/practice/".length()),
            "practice/" + query.get("seed"),
            query.get("aim"));
  }

  private String fresh(String topic) {
    return Web.get(site.url("/practice/" + topic)).header("Location");
  }

  @Test
  void eachVisitGetsAFreshProblemThatAReloadKeeps() {
    assertThat(Web.get(site.url("/")).ok().html().select("a").eachAttr("href"))
        .containsExactlyElementsOf(
            Generator.practice().topics().stream()
                .map(topic -> "/practice/" + topic.id())
                .toList());
    String address = fresh("nearest");
    assertThat(Web.get(site.url(address)).ok().body()).isEqualTo(Web.get(site.url(address)).body());
    assertThat(paperAt(fresh("nearest")).problems()).isNotEqualTo(paperAt(address).problems());
    Web.get(site.url("/practice/homework")).assertRefused(404, "no such topic");
  }

  @Test
  void theNextProblemIsAimedAtTheMisconceptionJustShown() {
    Misconception idea = Misconceptions.named("line-not-cell").orElseThrow();
    String address = "/practice/nearest?seed=1&aim=" + idea.id();
    String answer = TraceJson.text(idea.simulate(paperAt(address).problems().get(0)).answer());
    String next =
        Web.post(site.url(address), Map.of("answer", answer))
            .ok()
            .html()
            .getElementById("next")
            .attr("href");
    assertThat(next).endsWith("&aim=line-not-cell");
    Problem aimed = paperAt(next).problems().get(0);
    assertThat(Marker.mark(aimed, idea.simulate(aimed).answer()).score()).isLessThan(1);

    Web.Page right =
        Web.post(site.url(next), Map.of("answer", TraceJson.text(paperAt(next).key(null)))).ok();
    assertThat(right.html().getElementById("next").attr("href")).doesNotContain("aim");
  }

  @Test
  void aGradedProblemCannotBeSlippedIn() {
    School school = site.school();
    User ada = school.student("ada", school.link());
    String graded = ProblemJson.text(school.paper(ada.visit()).problems().get(0));
    String address = site.url("/practice/nearest?seed=1");
    String plain = Web.post(address, Map.of("answer", "visit A")).ok().html().select("main").html();
    Web.Page tried =
        Web.post(
                address,
                Map.of(
                    "answer",
                    "visit A",
                    "problem",
                    graded,
                    "session",
                    ada.session(),
                    "attempt",
                    "1"))
            .ok();
    assertThat(tried.html().select("main").html()).isNotEmpty().isEqualTo(plain);
    Web.post(site.url("/practice/nearest"), Map.of("answer", "visit A", "problem", graded))
        .assertRefused(400, "no practice problem");
  }
}
