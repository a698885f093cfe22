package org.kdtrace.grader.server.guards;

import io.javalin.http.Context;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kdtrace.InvalidInputException;

/**
 * Tells where a request comes from.
 *
 * @param proxies those whose word on it is taken
 */
public record Callers(List<Network> proxies) {
  private static final Pattern V4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)");
  private static final Pattern V6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:.]+");

  /** An address, or a block of them. */
  public record Network(InetAddress first, int bits) {
    /** Reads {@code 10.0.0.5} or {@code 10.0.0.0/8}. */
    public static Network parse(String text) {
      String[] parts = text.strip().split("/", 2);
      Optional<InetAddress> first = literal(parts[0]);
      int size = first.map(address -> 8 * address.getAddress().length).orElse(0);
      int bits =
          parts.length == 1
              ? size
              : parts[1].matches("\\d{1,3}") ? Integer.parseInt(parts[1]) : size + 1;
      if (first.isEmpty() || bits > size) {
        throw new InvalidInputException(
            "the trusted proxy \""
                + text
                + "\" must be an IP address, or a block such as 10.0.0.0/8.");
      }
      return new Network(first.get(), bits);
    }

    boolean holds(InetAddress address) {
      return address.getAddress().length == first.getAddress().length
          && prefix(address, bits).equals(prefix(first, bits));
    }
  }

  public String of(Context request) {
    return of(
        request.req().getRemoteAddr(),
        String.join(",", Collections.list(request.req().getHeaders("X-Forwarded-For"))));
  }

  /** The nearest hop that is not a trusted proxy. What lies before it is the caller's own claim. */
  String of(String peer, String forwardedFor) {
    Optional<InetAddress> caller = literal(peer);
    String[] hops = forwardedFor.split(",", -1);
    for (int i = hops.length - 1; i >= 0 && caller.filter(this::isTrusted).isPresent(); i--) {
      Optional<InetAddress> before = literal(hops[i]);
      if (before.isEmpty()) {
        break;
      }
      caller = before;
    }
    // One IPv6 subscriber has a whole /64.
    return caller
        .map(
            address ->
                address.getAddress().length == 4
                    ? address.getHostAddress()
                    : prefix(address, 64).toString(16))
        .orElse(peer);
  }

  private boolean isTrusted(InetAddress address) {
    return proxies.stream().anyMatch(network -> network.holds(address));
  }

  private static BigInteger prefix(InetAddress address, int bits) {
    return new BigInteger(1, address.getAddress())
        .shiftRight(8 * address.getAddress().length - bits);
  }

  /** Never asks a name server. */
  private static Optional<InetAddress> literal(String text) {
    String bare = text.strip().replaceAll("^\\[|]$", "");
    try {
      return V4.matcher(bare).matches()
          ? Optional.of(InetAddress.getByName(bare))
          : V6.matcher(bare).matches()
              ? Optional.of(InetAddress.getByName("[" + bare + "]"))
              : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}
