package dev.fieldscan.internal.token;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time. A word is little-endian, so the lowest flag belongs to the first byte; a
 * flag is the top bit of a byte.
 *
 * <p>Loops over one token test {@code last - p >= 0}, not {@code p <= last}. The JIT takes the
 * second form for a counted loop, and sets that up at a cost greater than most tokens.
 */
public final class Words {
  /** Multiplied by a byte, gives that byte eight times. */
  public static final long EACH = 0x0101010101010101L;

  /**
   * The distance between {@code last} and the limit: {@code last = limit - MARGIN}. Fast paths load
   * no word that starts past {@code last}, so they can look at the few bytes after a token without
   * another bounds test.
   */
  public static final int MARGIN = 12;

  public static final long FLAGS = EACH << 7;
  public static final long LOW_BITS = 0x7F * EACH;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle PAIRS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** Returns whether two ASCII characters stand at an index. */
  public static boolean isPair(byte[] b, int p, char first, char second) {
    return (char) PAIRS.get(b, p) == (first | second << 8);
  }

  /**
   * Returns the word at an index.
   *
   * <p>The mask changes no index, but hides from the JIT how it relates to others. Given words at
   * {@code p}, {@code p + 8} and, under some test, {@code p + 16}, the JIT checks the range of all
   * at the first. Once that bet has been lost at the end of an array, it compiles every access to a
   * word in the JVM, for good, with slower range checks.
   */
  public static long word(byte[] b, int p) {
    return (long) LONGS.get(b, p & Integer.MAX_VALUE);
  }

  /**
   * Returns one of several words at constant offsets from an index, which share their range checks.
   * All of them must lie in the array, also those that are read only under some test.
   */
  public static long word(byte[] b, int p, int offset) {
    return (long) LONGS.get(b, (p & Integer.MAX_VALUE) + offset);
  }

  /** Returns a word with zeros in place of the bytes from the limit on. */
  public static long wordBefore(byte[] b, int p, int limit) {
    if (limit - p >= 8) {
      return word(b, p);
    }
    if (limit >= 8) {
      return limit > p ? word(b, limit - 8) >>> (8 * (8 - limit + p)) : 0;
    }
    long word = 0;
    for (int at = limit - 1; at - p >= 0; at--) {
      word = word << 8 | (b[at] & 0xFF);
    }
    return word;
  }

  /** Returns the place, 0 to 7, of the first byte with any bit set; 8 if there is none. */
  public static int first(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }

  /** Returns the place, 0 to 15, of the first flag in two words. */
  public static int first(long first, long second) {
    // A word without a flag counts 8, and only then does the next one count.
    int place = first(first);
    return place + (-(place >> 3) & first(second));
  }

  /**
   * Marks the next token after each of {@code those}. Both masks have a bit for each byte, and
   * {@code those} is a subset of {@code tokens}. In {@code [ ]}, with both brackets as tokens and
   * the opener as {@code those}, it marks the closer. A bit added just after a token carries
   * through the bytes between, up to the next token.
   */
  public static long following(long those, long tokens) {
    return (~tokens + (those << 1)) & tokens;
  }

  /** Flags exactly the bytes that equal the ASCII character {@code c}. */
  public static long equal(long word, char c) {
    return ~((((word & LOW_BITS) ^ (c * EACH)) + LOW_BITS) | word) & FLAGS;
  }
}
