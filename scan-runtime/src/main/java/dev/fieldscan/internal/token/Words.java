package dev.fieldscan.internal.token;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time. A word is little-endian, so the lowest flag belongs to the first byte; a
 * flag is the top bit of a byte.
 */
public final class Words {
  /** Multiplied by a byte, gives that byte eight times. */
  public static final long EACH = 0x0101010101010101L;

  public static final long FLAGS = EACH << 7;
  public static final long LOW_BITS = 0x7F * EACH;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long word(byte[] b, int p) {
    return (long) LONGS.get(b, p);
  }

  public static int halfWord(byte[] b, int p) {
    return (int) INTS.get(b, p);
  }

  /** Returns the place, 0 to 7, of the first byte with any bit set; 8 if there is none. */
  public static int first(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }

  /** Flags exactly the bytes that equal the ASCII character {@code c}. */
  public static long equal(long word, char c) {
    return ~((((word & LOW_BITS) ^ (c * EACH)) + LOW_BITS) | word) & FLAGS;
  }
}
