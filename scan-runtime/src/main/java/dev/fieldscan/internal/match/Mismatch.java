package dev.fieldscan.internal.match;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a value that one of a field's fallbacks could not read. It becomes an error only if no
 * other fallback fits.
 */
public final class Mismatch {
  /**
   * Stands for a value with a repeated key, such as {@code {"a": 1, "a": 2}}. The duplicate has
   * been reported already, and no other fallback may be taken in its place.
   */
  static final Mismatch DUPLICATE = new Mismatch(null);

  @Nullable FieldException unreported;

  /** The error is null if the scan has reported it already. */
  Mismatch(@Nullable FieldException error) {
    unreported = error;
  }

  /** Adds the error to a list, unless another field whose path met the value has reported it. */
  void reportTo(List<FieldException> errors) {
    if (unreported != null) {
      errors.add(unreported);
      unreported = null;
    }
  }

  /** Returns the error of a mismatch that has not been reported, as a copy that may be thrown. */
  public FieldException error(Cursor c) {
    boolean traced = !Trials.isOn(c);
    List<FieldException> all = Objects.requireNonNull(unreported).all();
    FieldException first = FieldErrors.copy(all.get(0), traced);
    all.stream().skip(1).forEach(later -> first.addSuppressed(FieldErrors.copy(later, traced)));
    return first;
  }

  /**
   * Rethrows the errors that are about a repeated key. If there are none, the value merely does not
   * fit, and the caller may try its next alternative. A repeated key must not count as a mismatch,
   * or the sender could pick the alternative by repeating one.
   *
   * @throws FieldException those of its errors that are, or are caused by, a repeated key
   */
  public static void throwDuplicates(FieldException error) {
    FieldException first = null;
    for (FieldException each : error.all()) {
      if (!isDuplicate(each)) {
        continue;
      }
      if (first != null) {
        first.addSuppressed(Trials.traced(each));
      } else {
        first = Trials.traced(FieldErrors.alone(each));
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Looks at the cause too, where a repeated key in embedded JSON shows. */
  private static boolean isDuplicate(FieldException error) {
    return error instanceof DuplicateFieldException
        || (error.getCause() instanceof FieldException cause
            && cause.all().stream().anyMatch(Mismatch::isDuplicate));
  }
}
