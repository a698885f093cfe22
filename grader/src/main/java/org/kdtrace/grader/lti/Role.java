package org.kdtrace.grader.lti;

import java.util.List;

/** What a user may do in the course of a launch. */
public enum Role {
  /** Sees and regrades the class's work. */
  INSTRUCTOR,
  /** Chooses content, but sees nobody's work. */
  DESIGNER,
  /** Anyone else. */
  STUDENT;

  private static final String VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/";

  /**
   * Only roles in the course make an instructor. Canvas also lists the roles that a user has
   * anywhere in the institution, and a student here may well teach elsewhere.
   */
  static Role of(List<String> roles) {
    if (roles.stream().anyMatch(role -> isInCourse(role, "Instructor"))) {
      return INSTRUCTOR;
    }
    boolean isLearner = roles.stream().anyMatch(role -> isInCourse(role, "Learner"));
    return !isLearner && roles.stream().anyMatch(Role::designs) ? DESIGNER : STUDENT;
  }

  private static boolean designs(String role) {
    return isInCourse(role, "ContentDeveloper")
        || isInCourse(role, "Administrator")
        || role.equals(VOCABULARY + "institution/person#Administrator")
        || role.equals(VOCABULARY + "system/person#Administrator");
  }

  private static boolean isInCourse(String role, String name) {
    return role.equals(name)
        || role.equals(VOCABULARY + "membership#" + name)
        || role.startsWith(VOCABULARY + "membership/" + name + "#");
  }
}
