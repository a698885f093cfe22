package org.kdtrace.grader.roster;

/** A learning management system whose exports and downloads are understood. */
public enum Platform {
  CANVAS("Canvas"),
  MOODLE("Moodle"),
  BLACKBOARD("Blackboard"),
  BRIGHTSPACE("Brightspace");

  private final String title;

  Platform(String title) {
    this.title = title;
  }

  @Override
  public String toString() {
    return title;
  }
}
