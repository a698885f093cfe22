package org.kdtrace.grader.lti;

import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One registration of the tool with an LMS. Hosted Canvas has one issuer for every school, so a
 * registration is known by its issuer and client id together.
 *
 * @param id the tool's own short name for the registration
 * @param deployments those that may launch. None means that the first launch names the one.
 * @param tokenAudience the audience of our assertions, where it is not the token URL
 * @param serviceOrigins where the gradebook may be, besides the origins of the other addresses
 */
public record Platform(
    String id,
    String issuer,
    String clientId,
    List<String> deployments,
    URI authUrl,
    URI jwksUrl,
    URI tokenUrl,
    @Nullable String tokenAudience,
    List<String> serviceOrigins) {

  public Platform {
    deployments = deployments.stream().distinct().toList();
    serviceOrigins = serviceOrigins.stream().distinct().toList();
  }

  /** The only places that requests on this platform's behalf may go. */
  public Set<String> origins() {
    Set<String> origins = new TreeSet<>(serviceOrigins);
    Stream.of(authUrl, jwksUrl, tokenUrl).map(Urls::origin).forEach(origins::add);
    return origins;
  }

  /** The same registration with more deployments and service origins. */
  public Platform allowing(List<String> moreDeployments, List<String> moreOrigins) {
    return new Platform(
        id,
        issuer,
        clientId,
        Stream.concat(deployments.stream(), moreDeployments.stream()).toList(),
        authUrl,
        jwksUrl,
        tokenUrl,
        tokenAudience,
        Stream.concat(serviceOrigins.stream(), moreOrigins.stream()).toList());
  }
}
