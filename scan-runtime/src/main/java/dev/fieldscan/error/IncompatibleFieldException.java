package dev.fieldscan.error;

import org.jspecify.annotations.Nullable;

/** A value is of the wrong kind, out of range, or refused by the caller's own code. */
public final class IncompatibleFieldException extends FieldException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; {@code advice}, if given, names the way out. */
  public IncompatibleFieldException(
      String reason, @Nullable String advice, Location location, @Nullable Throwable cause) {
    super(reason, advice, location, cause);
  }
}
