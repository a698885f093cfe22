package org.kdtrace.grader.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;

/** The tool's RSA key pair. */
public final class ToolKey {
  private static final Duration MESSAGE_LIFE = Duration.ofMinutes(4);

  /** Platforms refuse a message from the future, so allow for a clock that is a little behind. */
  private static final Duration HEAD_START = Duration.ofSeconds(5);

  private final RSAKey key;

  private ToolKey(RSAKey key) {
    this.key = key;
  }

  public static ToolKey generate() {
    try {
      // Canvas needs "alg" and "use" on a published key.
      return new ToolKey(
          new RSAKeyGenerator(2048)
              .algorithm(JWSAlgorithm.RS256)
              .keyUse(KeyUse.SIGNATURE)
              .keyIDFromThumbprint(true)
              .generate());
    } catch (JOSEException e) {
      throw new IllegalStateException("this Java cannot make an RSA key", e);
    }
  }

  /** Reads what {@link #privateJwk} wrote. */
  public static ToolKey parse(String privateJwk) {
    try {
      return new ToolKey(RSAKey.parse(privateJwk));
    } catch (ParseException e) {
      throw new IllegalStateException("the stored signing key is damaged", e);
    }
  }

  public String privateJwk() {
    return key.toJSONString();
  }

  public String publicJwks() {
    return new JWKSet(key).toString(true);
  }

  /** The public key in the form that Moodle lets an administrator paste. */
  public String publicPem() {
    try {
      return "-----BEGIN PUBLIC KEY-----\n"
          + Base64.getMimeEncoder(64, new byte[] {'\n'})
              .encodeToString(key.toPublicKey().getEncoded())
          + "\n-----END PUBLIC KEY-----\n";
    } catch (JOSEException e) {
      throw new IllegalStateException("the stored signing key is damaged", e);
    }
  }

  /** Dates and signs a short-lived message. */
  String sign(JWTClaimsSet.Builder claims, Instant now) {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .keyID(key.getKeyID())
                .type(JOSEObjectType.JWT)
                .build(),
            claims
                .issueTime(Date.from(now.minus(HEAD_START)))
                .expirationTime(Date.from(now.plus(MESSAGE_LIFE)))
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("cannot sign with the stored key", e);
    }
    return token.serialize();
  }
}
