package dev.fieldscan.error;

import org.jspecify.annotations.Nullable;

/** A value is of the wrong kind, out of range, or refused by the caller's own code. */
public final class IncompatibleFieldException extends FieldException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; {@code advice}, if given, names the way out. */
  public IncompatibleFieldException(
      String reason, @Nullable String advice, Location location, @Nullable Throwable cause) {
    this(reason, advice, location, cause, true);
  }

  /** Also called by Trials, through a method handle. */
  IncompatibleFieldException(
      String reason,
      @Nullable String advice,
      Location location,
      @Nullable Throwable cause,
      boolean traced) {
    super(reason, advice, location, cause, traced);
  }
}
