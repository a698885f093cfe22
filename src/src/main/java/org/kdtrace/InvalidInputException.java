package org.kdtrace;

/** Input that cannot be used. The message names the place and the mend, and is fit to show. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  /** The same fault, with the file or part that it lies in named first. */
  public InvalidInputException within(String place) {
    return new InvalidInputException(place + ": " + getMessage());
  }
}
