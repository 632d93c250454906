package dev.fieldscan.internal.path;

/**
 * One step of a path, from a container to what it holds.
 *
 * @param kind what the step matches
 * @param key the decoded key of a {@link Kind#KEY} step, else {@code ""}
 * @param index the position of an {@link Kind#INDEX} step, else -1
 */
public record Step(Kind kind, String key, int index) {
  public static final Step ANY_KEY = new Step(Kind.ANY_KEY, "", -1);
  public static final Step ANY_INDEX = new Step(Kind.ANY_INDEX, "", -1);
  public static final Step OTHER_KEYS = new Step(Kind.OTHER_KEYS, "", -1);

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
    OTHER_KEYS
  }

  public static Step ofKey(String key) {
    return new Step(Kind.KEY, key, -1);
  }

  public static Step ofIndex(int index) {
    return new Step(Kind.INDEX, "", index);
  }

  /** Returns whether this step can match more than one value. */
  public boolean isWildcard() {
    return kind != Kind.KEY && kind != Kind.INDEX;
  }
}
