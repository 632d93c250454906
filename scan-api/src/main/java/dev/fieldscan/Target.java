package dev.fieldscan;

import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Objects;

/**
 * What a scan does with the value at a path: a {@link Slot} keeps it, and a lambda is a callback.
 *
 * <p>A callback gets the reader just before its value, a null too. It may read all, some or none of
 * the value, but not past it. An exception that it throws passes unchanged.
 */
@FunctionalInterface
public interface Target {
  /** Takes the value that is next in the reader. */
  void accept(JsonReader reader);

  /** Returns its argument, which gives a lambda its type where nothing else does, as in a map. */
  static Target of(Target callback) {
    return Objects.requireNonNull(callback, "callback");
  }

  /** Returns a target that is not called, and is no error, when its path is absent. */
  static Target optional(Target target) {
    return new Targets.Waived(Objects.requireNonNull(target, "target"), false);
  }

  /**
   * Returns an {@linkplain #optional optional} target for which a value that does not fit, at the
   * end of the path or along it, counts as absent. A slot of many values leaves those out, and
   * holds an empty list or map if there are none. A callback fits any value, and what it throws
   * still passes.
   */
  static Target tolerant(Target target) {
    return new Targets.Waived(Objects.requireNonNull(target, "target"), true);
  }

  /**
   * Returns a target that has each of these read the same value, in order.
   *
   * @throws IllegalArgumentException if there are none
   */
  static Target many(Target... targets) {
    if (targets.length == 0) {
      throw new IllegalArgumentException("Target.many needs at least one target");
    }
    return new Targets.Many(List.of(targets));
  }
}
