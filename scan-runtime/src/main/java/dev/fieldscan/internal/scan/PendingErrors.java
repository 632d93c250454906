package dev.fieldscan.internal.scan;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorLocator;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.read.StringReads;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The field errors of one container that wait for its end: because all errors are wanted, or
 * because under {@code LAST} a later duplicate may yet replace the value at fault, as the 2 does in
 * {@code {"a": "x", "a": 2}}.
 */
public final class PendingErrors {
  private static final int MOST = 100;

  /**
   * The most keys with postponed errors; past it, the first error is thrown at once. An error takes
   * far more memory than the JSON that caused it.
   */
  private static final int MOST_WAITING = 10_000;

  /**
   * The key under which an error is postponed if only a duplicate in an enclosing object can cancel
   * it. Under {@code LAST}, the second {@code a} in {@code {"a": ["x"], "a": [1]}} cancels the
   * error about the element {@code "x"}, which has no key of its own.
   */
  public static final Object KEY_ABOVE = new Object();

  private final Map<Object, List<FieldException>> byKey = new LinkedHashMap<>();
  private final JsonOptions options;
  private int withoutKey;

  private PendingErrors(JsonOptions options) {
    this.options = options;
  }

  /**
   * Deals with an error in one member or element. If it may wait, skips the rest of that value, and
   * returns the earlier errors of the container with this one.
   *
   * @param depth the cursor's depth just inside the container
   * @param key the member's key or its index, if the duplicate rule applies to it. Any other object
   *     stands for a value that only a duplicate further out can replace.
   * @throws FieldException the error itself, if it may not wait
   */
  public static PendingErrors recover(
      Cursor c,
      int depth,
      @Nullable PendingErrors earlier,
      @Nullable Object key,
      FieldException error) {
    boolean mayWait =
        c.options.allErrors() || (key != null && c.options.duplicates() == Duplicates.LAST);
    if (c.locator().origins.mustPass(error)) {
      throw error;
    }
    if (!mayWait) {
      boolean isTracked = key instanceof String || key instanceof Integer;
      if (isTracked
          && c.scan().unionMemo != null
          && c.options.duplicates() != Duplicates.FIRST
          && !(error instanceof DuplicateFieldException)) {
        throwIfKeyRecurs(c, depth);
      }
      throw error;
    }
    EarlyStop.finish(c, depth);
    PendingErrors all = earlier != null ? earlier : new PendingErrors(c.options);
    all.add(key, error);
    return all;
  }

  /**
   * Throws a duplicate error if the current key occurs again in its object. Otherwise, in {@code
   * {"user": null, "user": "b"}}, a union would fail on the null and go on to its next alternative,
   * and a sender could pick the alternative by repeating a key.
   */
  private static void throwIfKeyRecurs(Cursor c, int depth) {
    String key = ErrorLocator.key(c, depth);
    EarlyStop.finish(c, depth);
    while (c.settle() == Cursor.KEY) {
      boolean recurs = StringReads.key(c).equals(key);
      c.toValue("a value");
      if (recurs) {
        throw FieldErrors.duplicate(c);
      }
      Skipping.value(c);
    }
  }

  /**
   * Postpones an error. Errors that a later duplicate may cancel are limited for each key apart, so
   * that they do not use up the limit of the errors that are certain.
   */
  private void add(@Nullable Object key, FieldException error) {
    boolean replaceable = key != null && options.duplicates() == Duplicates.LAST;
    if (replaceable || withoutKey++ < MOST) {
      List<FieldException> errors =
          byKey.computeIfAbsent(replaceable ? key : new Object(), k -> new ArrayList<>());
      if (errors.size() < MOST) {
        errors.add(error);
      }
    }
    if (byKey.size() > MOST_WAITING) {
      raise();
    }
  }

  /** Drops the errors of a key whose value is being replaced. */
  public static void forget(@Nullable PendingErrors errors, Object key) {
    if (errors != null) {
      errors.byKey.remove(key);
    }
  }

  /** At a container's end, throws its errors and then {@code last} as one, if there are any. */
  public static void raise(@Nullable PendingErrors errors, @Nullable FieldException last) {
    if (errors != null) {
      if (last != null) {
        errors.add(null, last);
      }
      errors.raise();
    } else if (last != null) {
      throw last;
    }
  }

  /** Throws the first error, if there is one; where all are wanted, the others go with it. */
  private void raise() {
    FieldException first = null;
    int count = 0;
    for (List<FieldException> errors : byKey.values()) {
      for (FieldException error : errors) {
        if (first == null) {
          first = error;
          count = error.all().size();
        } else if (options.allErrors() && count < MOST && error != first) {
          List<FieldException> all = error.all();
          for (int i = 0; i < all.size() && count < MOST; i++, count++) {
            first.addSuppressed(FieldErrors.alone(all.get(i)));
          }
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
