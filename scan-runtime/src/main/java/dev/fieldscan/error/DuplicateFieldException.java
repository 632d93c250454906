package dev.fieldscan.error;

import org.jspecify.annotations.Nullable;

/** A key that the scan depends on appears twice in one object. */
public final class DuplicateFieldException extends FieldException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, located at the second appearance of the key. */
  public DuplicateFieldException(String reason, @Nullable String advice, Location location) {
    super(reason, advice, location, null, true);
  }
}
