package org.kdtrace.grader.lti.mock;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/**
 * Somebody who opens something in the mock platform.
 *
 * @param link null to choose content
 */
public record Visit(String subject, String name, List<String> roles, Link link) {
  public static final String ROLES = "http://purl.imsglobal.org/vocab/lis/v2/";

  /** A link in a course. Its gradebook column has the link's id. */
  public record Link(String id, String course, String exercise, boolean hasColumn) {
    /** As copying a course leaves it: new ids, and the same custom parameter. */
    public Link copiedTo(String otherCourse) {
      return new Link(UUID.randomUUID().toString(), otherCourse, exercise, true);
    }

    public Link withColumn(boolean column) {
      return new Link(id, course, exercise, column);
    }
  }

  public static Visit student(String subject, Link link) {
    return new Visit(subject, "Student " + subject, List.of(ROLES + "membership#Learner"), link);
  }

  public static Visit instructor(Link link) {
    return new Visit("teacher", "Sample Teacher", List.of(ROLES + "membership#Instructor"), link);
  }

  public Visit withRoles(String... others) {
    return new Visit(subject, name, Arrays.stream(others).map(role -> ROLES + role).toList(), link);
  }

  public Visit named(String other) {
    return new Visit(subject, other, roles, link);
  }
}
