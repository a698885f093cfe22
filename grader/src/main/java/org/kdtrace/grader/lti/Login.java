package org.kdtrace.grader.lti;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A platform's request to start a launch. Nothing in it is signed.
 *
 * @param storageTarget the frame that keeps data for tools whose cookies are blocked, if any
 */
public record Login(
    Platform platform,
    String loginHint,
    @Nullable String messageHint,
    @Nullable String storageTarget) {

  /** Where the browser goes to be vouched for. */
  public URI authenticationUrl(Tool tool, String state, String nonce) {
    Map<String, String> query = hints();
    query.put("scope", "openid");
    query.put("response_type", "id_token");
    query.put("response_mode", "form_post");
    query.put("prompt", "none");
    query.put("redirect_uri", tool.launchUrl());
    query.put("state", state);
    query.put("nonce", nonce);
    return Urls.withQuery(platform.authUrl(), query);
  }

  /** The fields that start this login again, in a window of its own. */
  public Map<String, String> fields(Tool tool) {
    Map<String, String> fields = hints();
    fields.put("iss", platform.issuer());
    fields.put("target_link_uri", tool.launchUrl());
    return fields;
  }

  private Map<String, String> hints() {
    Map<String, String> hints = new LinkedHashMap<>();
    hints.put("client_id", platform.clientId());
    hints.put("login_hint", loginHint);
    if (messageHint != null) {
      hints.put("lti_message_hint", messageHint);
    }
    return hints;
  }
}
