package org.kdtrace.grader.lti;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A launch that passed every check.
 *
 * @param course the platform's id of the course, or empty outside one
 */
public record Launch(String deployment, String course, User user, Role role, Purpose purpose) {
  /** The name and address are empty where the platform keeps them private. */
  public record User(String subject, String name, String email) {}

  /** Why the user came. */
  public sealed interface Purpose {}

  /**
   * To open a link in the course.
   *
   * @param exercise what the link was made for. A course's copy keeps this, but not the link's id.
   * @param lineItem the gradebook's column, if the link has exactly one and the tool may fill it
   */
  public record Resource(String link, @Nullable String exercise, @Nullable String lineItem)
      implements Purpose {}

  /**
   * To choose what a new link opens.
   *
   * @param data what the platform wants back unchanged
   */
  public record Selection(URI returnUrl, @Nullable String data, boolean acceptsLineItem)
      implements Purpose {}
}
