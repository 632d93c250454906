package dev.fieldscan.internal.path;

/**
 * One step of a path, from a container to what it holds.
 *
 * @param kind what the step matches
 * @param key the decoded key of a {@link Kind#KEY} or {@link Kind#KEY_OR_INDEX} step, else {@code
 *     ""}
 * @param index the position of an {@link Kind#INDEX} or {@link Kind#KEY_OR_INDEX} step, else -1
 */
public record Step(Kind kind, String key, int index) {
  public static final Step ANY_KEY = new Step(Kind.ANY_KEY, "", -1);
  public static final Step ANY_INDEX = new Step(Kind.ANY_INDEX, "", -1);
  public static final Step OTHER_KEYS = new Step(Kind.OTHER_KEYS, "", -1);
  public static final Step ANY_CHILD = new Step(Kind.ANY_CHILD, "", -1);
  public static final Step ANY_DEPTH = new Step(Kind.ANY_DEPTH, "", -1);

  /** What a step matches. */
  public enum Kind {
    /** The member with one key: {@code a}. */
    KEY,
    /** The element at one position: {@code [2]}. */
    INDEX,
    /** Every member: {@code *}. */
    ANY_KEY,
    /** Every element: {@code [*]}. */
    ANY_INDEX,
    /** The members that no other path names: {@code [...]}. */
    OTHER_KEYS,
    /** An element of an array, or the member whose key is that number: {@code [#2]}. */
    KEY_OR_INDEX,
    /** Every member of an object, or every element of an array: {@code [#*]}. */
    ANY_CHILD,
    /** The value itself and every value below it: {@code **}. Never the last step. */
    ANY_DEPTH
  }

  public static Step ofKey(String key) {
    return new Step(Kind.KEY, key, -1);
  }

  public static Step ofIndex(int index) {
    return new Step(Kind.INDEX, "", index);
  }

  public static Step ofKeyOrIndex(int index) {
    return new Step(Kind.KEY_OR_INDEX, Integer.toString(index), index);
  }

  /** Returns whether this step can match more than one value. */
  public boolean isWildcard() {
    return kind != Kind.KEY && kind != Kind.INDEX && kind != Kind.KEY_OR_INDEX;
  }

  /** Returns whether this step suits both an object and an array. */
  public boolean entersEither() {
    return kind == Kind.KEY_OR_INDEX || kind == Kind.ANY_CHILD || kind == Kind.ANY_DEPTH;
  }

  /**
   * Returns the step for objects alone, or arrays alone, that one which enters either stands for.
   */
  public Step within(boolean array) {
    return switch (kind) {
      case KEY_OR_INDEX -> array ? ofIndex(index) : ofKey(key);
      case ANY_CHILD, ANY_DEPTH -> array ? ANY_INDEX : ANY_KEY;
      default -> this;
    };
  }

  /** Returns whether this step is for arrays alone. */
  public boolean entersArray() {
    return kind == Kind.INDEX || kind == Kind.ANY_INDEX;
  }
}
