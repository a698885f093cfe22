package org.kdtrace.grader.lti;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Registers the tool with a platform that asks for it. The caller decides who may ask. */
public final class DynamicRegistration {
  private static final String CONFIGURATION =
      "https://purl.imsglobal.org/spec/lti-tool-configuration";

  private final Tool tool;
  private final Outbound outbound;

  public DynamicRegistration(Tool tool, Outbound outbound) {
    this.tool = tool;
    this.outbound = outbound;
  }

  /** Makes the exchange, and returns the registration under the given id. */
  public Platform register(String id, String configurationUrl, @Nullable String token) {
    URI source = Urls.secure(configurationUrl, "The platform's configuration address");
    try {
      // Canvas wants the token for its configuration too.
      Claims offer =
          read(
              outbound.within(Set.of(Urls.origin(source))).get(source, token), "its configuration");
      String issuer = offer.required("issuer", "issuer");
      URI authUrl = endpoint(offer, "authorization_endpoint", source);
      URI jwksUrl = endpoint(offer, "jwks_uri", source);
      URI tokenUrl = endpoint(offer, "token_endpoint", source);
      URI registry = endpoint(offer, "registration_endpoint", source);
      Claims client =
          read(
              outbound
                  .within(Set.of(Urls.origin(registry)))
                  .post(registry, token, "application/json", description()),
              "the registration");
      return new Platform(
          id,
          issuer,
          client.required("client_id", "client id"),
          client
              .object(CONFIGURATION)
              .text("deployment_id")
              .or(() -> client.text("deployment_id"))
              .stream()
              .toList(),
          authUrl,
          jwksUrl,
          tokenUrl,
          // Canvas gives a bare host name here, and takes the token URL as the audience.
          offer
              .text("authorization_server")
              .filter(audience -> audience.contains("://"))
              .orElse(null),
          List.of(Urls.origin(source), Urls.origin(registry)));
    } catch (IOException e) {
      throw new LtiException("The platform could not be reached: " + e.getMessage() + ".");
    }
  }

  /** A platform elsewhere may not point the tool at the tool's own machine. */
  static URI endpoint(Claims offer, String name, URI source) {
    URI url = Urls.secure(offer.required(name, name), "The platform's " + name);
    if (Urls.isLoopback(url) && !Urls.isLoopback(source)) {
      throw new LtiException("The platform's " + name + " is a loopback address.");
    }
    return url;
  }

  private static Claims read(Outbound.Reply reply, String what) {
    if (!reply.isSuccess()) {
      throw new LtiException(
          "The platform answered " + reply.status() + " to the request for " + what + ".");
    }
    return Claims.parse(reply.body());
  }

  private String description() {
    Map<String, Object> picker =
        Map.of(
            "type", "LtiDeepLinkingRequest",
            "target_link_uri", tool.launchUrl(),
            "placements", List.of("assignment_selection", "link_selection"));
    Map<String, Object> configuration =
        Map.of(
            "domain", URI.create(tool.base()).getAuthority(),
            "target_link_uri", tool.launchUrl(),
            "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
            "messages", List.of(picker),
            "https://canvas.instructure.com/lti/privacy_level", "public");
    return JSONObjectUtils.toJSONString(
        Map.ofEntries(
            Map.entry("application_type", "web"),
            Map.entry("response_types", List.of("id_token")),
            Map.entry("grant_types", List.of("implicit", "client_credentials")),
            Map.entry("initiate_login_uri", tool.base() + Tool.LOGIN),
            Map.entry("redirect_uris", List.of(tool.launchUrl())),
            Map.entry("client_name", "kdtrace"),
            Map.entry("jwks_uri", tool.base() + Tool.JWKS),
            Map.entry("token_endpoint_auth_method", "private_key_jwt"),
            Map.entry("scope", Claims.SCORE_SCOPE),
            Map.entry(CONFIGURATION, configuration)));
  }
}
