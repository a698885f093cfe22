package org.kdtrace.grader.server.course;

/**
 * One link in one course.
 *
 * @param source the set, in YAML
 * @param revision of the source. Each regrade adds one.
 * @param seed a secret, from which every student's problems follow
 * @param hasColumn whether a launch has told us the gradebook's column
 */
public record Activity(
    String id,
    String title,
    String source,
    int revision,
    String seed,
    Settings settings,
    boolean hasColumn) {}
