package dev.fieldscan;

/**
 * How the name of a record component becomes its key, and how an enum constant may also be spelled.
 * A word begins at each capital, but a run of capitals is one word, and digits stay with the word
 * before them: {@code userID} is {@code user_id}, and {@code sha256Sum} is {@code sha256_sum}.
 *
 * @see Scan#naming
 */
public enum Naming {
  /**
   * That of the record or sealed interface that holds this one; if none states any, {@link #EXACT}.
   */
  INHERITED,
  /** The name as it is. */
  EXACT,
  /** {@code retry_count} for {@code retryCount}; {@code in_progress} for {@code IN_PROGRESS}. */
  SNAKE_CASE,
  /** {@code retry-count}; {@code in-progress}. */
  KEBAB_CASE,
  /** {@code RetryCount}; {@code InProgress}. A component's capitals stay, as in {@code UserID}. */
  PASCAL_CASE
}
