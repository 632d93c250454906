package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.keys.Shapes;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code JsonOptions}, for the packages below the public one.
 *
 * @param firstWins whether the first of duplicate keys counts
 * @param lastWins whether the last does; if neither, a duplicate is an error
 * @param charset the declared encoding, if any
 */
public record ReadOptions(
    boolean trusted,
    boolean firstWins,
    boolean lastWins,
    boolean allErrors,
    boolean comments,
    boolean trailingCommas,
    boolean nonFiniteNumbers,
    boolean controlCharacters,
    int maxDepth,
    int maxValueBytes,
    int maxNumberLength,
    @Nullable Charset charset) {

  /** Returns whether skipped text is passed by brackets and quotes, which a comment may hold. */
  boolean skipsUnchecked() {
    return trusted && !comments;
  }

  /** Returns whether no limit can refuse a learned key, or an integer of up to seven digits. */
  boolean allowsShortTokens() {
    return maxValueBytes >= Shapes.LONGEST_KEY && maxNumberLength >= 7;
  }
}
