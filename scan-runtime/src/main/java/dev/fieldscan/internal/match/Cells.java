package dev.fieldscan.internal.match;

import org.jspecify.annotations.Nullable;

/**
 * The results of a scan, one cell for each route. A cell is null until the scan reaches its route;
 * then it holds the value, a {@link Gathered}, an {@link Absent} or a {@link Mismatch}.
 */
public final class Cells {

  private static final Object NULL = new Object();
  private static final Object NOTHING = new Object();

  /**
   * The cell of a path that has no value. For the path {@code a}, {@code found} is true in {@code
   * {"a": null}} and false in {@code {}}. The stand-in is the result given in place of a value,
   * such as an empty {@code Optional}.
   */
  record Absent(boolean found, @Nullable Object standIn) {
    static Absent unfilled(boolean found) {
      return new Absent(found, NOTHING);
    }
  }

  private Cells() {}

  public static Object of(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  /**
   * Returns the cell of an optional path without a value, whose stand-in runs no code of a user's.
   */
  public static Object absent(ValueReader<?> reader, boolean found) {
    return reader.isOptional() ? new Absent(found, reader.absent()) : Absent.unfilled(found);
  }

  /** Returns the cell after one more match; {@code key} is that of a match gathered by key. */
  public static Object add(
      @Nullable Object cell, Sink.Mode mode, @Nullable String key, @Nullable Object value) {
    if (mode == Sink.Mode.ONE) {
      return of(value);
    }
    Gathered gathered =
        cell instanceof Gathered g ? g : new Gathered(mode == Sink.Mode.BY_KEY, null);
    gathered.add(key, value);
    return gathered;
  }

  /** Returns whether {@link #value} has anything to return. */
  public static boolean isFilled(@Nullable Object cell) {
    return cell instanceof Absent absent ? absent.standIn() != NOTHING : cell != null;
  }

  /** Returns whether the path had a value, rather than nothing or a stand-in. */
  public static boolean isPresent(@Nullable Object cell) {
    return cell != null && !(cell instanceof Absent);
  }

  /** Returns whether the path's key, or the container of its first wildcard, was there. */
  public static boolean isFound(@Nullable Object cell) {
    return cell instanceof Absent absent ? absent.found() : cell != null;
  }

  /** Returns the value of a filled cell, which is null if its decoder gave null. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <T> T value(@Nullable Object cell) {
    if (cell instanceof Gathered gathered) {
      return (T) gathered.unmodifiable();
    }
    return (T) (cell instanceof Absent absent ? absent.standIn() : cell == NULL ? null : cell);
  }
}
