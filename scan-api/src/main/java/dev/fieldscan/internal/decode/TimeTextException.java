package dev.fieldscan.internal.decode;

import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Says why text is not a date, time or duration, in words that do not repeat the text. */
public final class TimeTextException extends DateTimeParseException {
  private static final long serialVersionUID = 1L;

  private final String found;
  private final @Nullable String advice;

  TimeTextException(
      String found, @Nullable String advice, String text, int index, @Nullable Throwable cause) {
    super("found " + found, text, index, cause);
    this.found = found;
    this.advice = advice;
  }

  /** This is only ever the cause of a field error, whose own trace shows the caller. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  /** Returns the words that complete "expected an instant, found". */
  public String found() {
    return found;
  }

  /** Returns how such text can be read, or null. */
  public @Nullable String advice() {
    return advice;
  }
}
