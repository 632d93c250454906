package dev.fieldscan.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The input is JSON so far, but a field is not what the scan asked for. */
public abstract class FieldException extends JsonException {
  private static final long serialVersionUID = 1;

  FieldException(
      String reason,
      @Nullable String advice,
      Location location,
      @Nullable Throwable cause,
      boolean traced) {
    super(reason, advice, location, cause, traced);
  }

  /**
   * Returns this error and, under {@code withAllErrors()}, the later ones of the same scan: the
   * first 100, in the order found. The later ones are also its suppressed exceptions.
   */
  public final List<FieldException> all() {
    List<FieldException> all = new ArrayList<>();
    all.add(this);
    for (Throwable later : getSuppressed()) {
      if (later instanceof FieldException field) {
        all.add(field);
      }
    }
    return Collections.unmodifiableList(all);
  }

  @Override
  public final String getMessage() {
    int more = all().size() - 1;
    return more == 0
        ? super.getMessage()
        : super.getMessage() + "; and " + more + (more == 1 ? " more error" : " more errors");
  }
}
