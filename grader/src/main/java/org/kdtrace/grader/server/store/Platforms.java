package org.kdtrace.grader.server.store;

import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.kdtrace.grader.lti.Platform;

/** The registered platforms. */
public record Platforms(Database database) {
  public static String newId() {
    return Tokens.random(4);
  }

  public List<Platform> all() {
    return where("true");
  }

  public Optional<Platform> find(String id) {
    return where("id = ?", id).stream().findFirst();
  }

  public List<Platform> issuedBy(String issuer) {
    return where("issuer = ?", Database.storable(issuer));
  }

  private List<Platform> where(String condition, Object... arguments) {
    return database.read(
        db ->
            db.select(
                    "select * from platform where " + condition + " order by issuer, client_id",
                    arguments)
                .map(Platforms::read)
                .list());
  }

  /** Stores a new registration. False if its issuer and client id are taken. */
  public boolean add(Platform platform) {
    return database.update(
            """
            insert into platform (id, issuer, client_id, deployments, auth_url, jwks_url, token_url,
              token_audience, service_origins)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
            platform.id(),
            platform.issuer(),
            platform.clientId(),
            String.join("\n", platform.deployments()),
            platform.authUrl().toString(),
            platform.jwksUrl().toString(),
            platform.tokenUrl().toString(),
            platform.tokenAudience(),
            String.join("\n", platform.serviceOrigins()))
        == 1;
  }

  public void replace(Platform platform) {
    database.update(
        """
        update platform set deployments = ?, auth_url = ?, jwks_url = ?, token_url = ?,
          token_audience = ?, service_origins = ?
        where id = ?""",
        String.join("\n", platform.deployments()),
        platform.authUrl().toString(),
        platform.jwksUrl().toString(),
        platform.tokenUrl().toString(),
        platform.tokenAudience(),
        String.join("\n", platform.serviceOrigins()),
        platform.id());
  }

  /** Names the deployment of a platform that has none. False if another was named first. */
  public boolean adopt(Platform platform, String deployment) {
    return database.update(
            "update platform set deployments = ? where id = ? and deployments in ('', ?)",
            deployment,
            platform.id(),
            deployment)
        == 1;
  }

  public static Platform read(ResultSet row, StatementContext unused) throws SQLException {
    return new Platform(
        row.getString("id"),
        row.getString("issuer"),
        row.getString("client_id"),
        row.getString("deployments").lines().toList(),
        URI.create(row.getString("auth_url")),
        URI.create(row.getString("jwks_url")),
        URI.create(row.getString("token_url")),
        row.getString("token_audience"),
        row.getString("service_origins").lines().toList());
  }
}
