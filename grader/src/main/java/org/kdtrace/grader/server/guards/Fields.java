package org.kdtrace.grader.server.guards;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.kdtrace.grader.server.store.Database;

/** A request's fields: the form of a POST, or else the query. */
public record Fields(Context request) {
  private static final int LONGEST = 8192;

  /** A field that may be as long as the body. Empty if absent. */
  public String document(String name) {
    try {
      String value =
          request.method().name().equals("POST")
              ? request.formParam(name)
              : request.queryParam(name);
      return Database.storable(Objects.requireNonNullElse(value, ""));
    } catch (HttpResponseException e) {
      throw e;
    } catch (Exception e) {
      // Javalin throws checked exceptions that it does not declare.

      throw Refusal.badRequest("The form could not be read. Go back and send it again.");
    }
  }

  public Optional<String> optional(String name) {
    String value = document(name);
    if (value.length() > LONGEST) {
      throw Refusal.badRequest("The field " + name + " is longer than " + LONGEST + " characters.");
    }
    return Optional.of(value).filter(text -> !text.isBlank());
  }

  public String required(String name) {
    return optional(name).orElseThrow(() -> Refusal.badRequest("The request has no " + name + "."));
  }

  public int number(String name, int least, int most) {
    String text = required(name).strip();
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw Refusal.badRequest(
          "The field " + name + " must be a whole number from " + least + " to " + most + ".");
    }
    return Integer.parseInt(text);
  }

  public <T extends Enum<T>> T choice(String name, T[] choices) {
    String text = required(name);
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badRequest(
                    "The field " + name + " must be one of " + Arrays.toString(choices) + "."));
  }
}
