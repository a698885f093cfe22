package org.kdtrace.grader.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Student student
            && id.equals(student.id)
            && name.equals(student.name)
            && email.equals(student.email)
            && aliases.equals(student.aliases)
            && group.equals(student.group));
  }

  /** The name and the id, for a message. */
  public String label() {
    return name.isEmpty() ? id : name + " (" + id + ")";
  }
}
