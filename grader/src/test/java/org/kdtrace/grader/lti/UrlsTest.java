package org.kdtrace.grader.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these tests opens a connection. */
class UrlsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://lms.example/a?b=c",
        "HTTPS://LMS.example:8443",
        "http://127.0.0.1:81/",
        "http://localhost/",
        "http://[::1]:8080/"
      })
  void httpsAndLoopbackAreAllowed(String url) {
    assertThat(Urls.secure(url, "It")).hasToString(url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://lms.example/",
        "http://127.0.0.1.lms.example/",
        "http://localhost.lms.example/",
        "http://127.0.0.1@lms.example/",
        "https://user:word@lms.example/",
        "http://192.0.2.1/",
        "file:///grades",
        "javascript:void(0)",
        "//lms.example/",
        "https://",
        "https://lms.example:99999/",
        "https://lms example/",
        ""
      })
  void everythingElseIsRefused(String url) {
    assertThatThrownBy(() -> Urls.secure(url, "It"))
        .isInstanceOf(LtiException.class)
        .hasMessageStartingWith("It ");
  }

  @ParameterizedTest
  @CsvSource({
    "https://m.example/lineitems/5/lineitem?type_id=3, https://m.example/lineitems/5/lineitem/scores?type_id=3",
    "https://c.example/line_items/7, https://c.example/line_items/7/scores",
    "https://c.example:443/a%2Fb/, https://c.example/a%2Fb/scores"
  })
  void scoresGoAfterThePathAndBeforeTheQuery(URI lineItem, URI scores) {
    assertThat(Urls.scores(lineItem)).isEqualTo(scores);
  }

  @Test
  void anAddressKeepsItsOwnQuery() {
    assertThat(
            Urls.withQuery(
                URI.create("https://lms.example/auth?site=2"), Map.of("hint", "{\"a\": 1+2}")))
        .hasToString("https://lms.example/auth?site=2&hint=%7B%22a%22%3A%201%2B2%7D");
  }

  @Test
  void onlyRegisteredOriginsPassTheGuard() {
    Outbound outbound = new Outbound().within(Set.of("https://lms.example"));
    outbound.check(URI.create("https://LMS.example:443/scores"));
    for (String url :
        List.of(
            "https://lms.example:444/",
            "https://a.lms.example/",
            "https://lms.example.other.example/",
            "http://lms.example/")) {
      assertThatThrownBy(() -> outbound.check(URI.create(url)))
          .as(url)
          .isInstanceOf(LtiException.class);
    }
  }

  @Test
  void aPlatformElsewhereCannotRegisterLoopbackEndpoints() {
    Claims offer = new Claims(Map.of("jwks_uri", "https://localhost/jwks"));
    assertThatThrownBy(
            () ->
                DynamicRegistration.endpoint(offer, "jwks_uri", URI.create("https://lms.example/")))
        .hasMessageContaining("loopback");
  }
}
