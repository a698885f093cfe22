package org.kdtrace.grader.roster;

import java.util.List;

/**
 * One member of a class. What a roster does not give is empty.
 *
 * @param aliases the other identifiers that an export gives, such as a login or a student number
 */
public record Student(String id, String name, String email, List<String> aliases, String group) {
  public Student {
    aliases = List.copyOf(aliases);
  }

  public static Student of(String id, String name, String email) {
    return new Student(id, name, email, List.of(), "");
  }

  /** The name and the id, for a message. */
  public String label() {
    return name.isEmpty() ? id : name + " (" + id + ")";
  }
}
