package dev.fieldscan.internal.front;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import org.jspecify.annotations.Nullable;

/**
 * What a scan is to do with a value, by either of two roads that give the same.
 *
 * @param <T> its result
 */
@FunctionalInterface
public interface Job<T> {
  /** What {@link #match} gives if it has done nothing that anyone could see. */
  Object MISSED = new Object();

  /** Reads the next value by the general pass. */
  T decode(JsonReader reader);

  /**
   * Returns the result for the message in an array, if it can be matched whole; else {@link
   * #MISSED}.
   */
  default @Nullable Object match(Match match, JsonView view, byte[] b) {
    Composite composite = composite();
    return composite == null ? MISSED : composite.match(match, view, b);
  }

  /**
   * Returns how the result is built from some fields, if it is, so that they can share a shape with
   * others.
   */
  default @Nullable Composite composite() {
    return null;
  }
}
