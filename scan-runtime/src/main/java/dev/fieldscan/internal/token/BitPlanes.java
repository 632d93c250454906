package dev.fieldscan.internal.token;

/**
 * A block of 64 bytes as eight bit planes, plane {@code n} holding bit {@code n} of every byte, so
 * that a few logical operations find a character in the whole block.
 *
 * <p>The planes are shuffled: byte {@code j} of word {@code i} is at bit {@code 8j + i}. Putting a
 * mask {@link #inOrder} costs as much as a dozen operations on it, so that is done last, if at all.
 *
 * <p>An instance is meant to stay in one method, where the JIT keeps its fields in registers. For
 * that, each method here has to be small enough to be inlined.
 */
public final class BitPlanes {
  public static final int BLOCK = 64;

  private static final long NIBBLES = 0x0F * Words.EACH;
  private static final long PAIRS = 0x33 * Words.EACH;
  private static final long BITS = 0x55 * Words.EACH;

  public long bit0;
  public long bit1;
  public long bit2;
  public long bit3;
  public long bit4;
  public long bit5;
  public long bit6;
  public long bit7;

  /**
   * Takes three rounds, each of which swaps the high bits of one word with the low bits of another.
   */
  public BitPlanes(byte[] b, int p) {
    swapNibbles(b, p);
    swapPairs();
    swapBits();
  }

  private void swapNibbles(byte[] b, int p) {
    long w0 = Words.word(b, p);
    long w4 = Words.word(b, p, 32);
    long swap = (w0 >>> 4 ^ w4) & NIBBLES;
    bit0 = w0 ^ swap << 4;
    bit4 = w4 ^ swap;
    long w1 = Words.word(b, p, 8);
    long w5 = Words.word(b, p, 40);
    swap = (w1 >>> 4 ^ w5) & NIBBLES;
    bit1 = w1 ^ swap << 4;
    bit5 = w5 ^ swap;
    long w2 = Words.word(b, p, 16);
    long w6 = Words.word(b, p, 48);
    swap = (w2 >>> 4 ^ w6) & NIBBLES;
    bit2 = w2 ^ swap << 4;
    bit6 = w6 ^ swap;
    long w3 = Words.word(b, p, 24);
    long w7 = Words.word(b, p, 56);
    swap = (w3 >>> 4 ^ w7) & NIBBLES;
    bit3 = w3 ^ swap << 4;
    bit7 = w7 ^ swap;
  }

  private void swapPairs() {
    long swap = (bit0 >>> 2 ^ bit2) & PAIRS;
    bit0 ^= swap << 2;
    bit2 ^= swap;
    swap = (bit1 >>> 2 ^ bit3) & PAIRS;
    bit1 ^= swap << 2;
    bit3 ^= swap;
    swap = (bit4 >>> 2 ^ bit6) & PAIRS;
    bit4 ^= swap << 2;
    bit6 ^= swap;
    swap = (bit5 >>> 2 ^ bit7) & PAIRS;
    bit5 ^= swap << 2;
    bit7 ^= swap;
  }

  private void swapBits() {
    long swap = (bit0 >>> 1 ^ bit1) & BITS;
    bit0 ^= swap << 1;
    bit1 ^= swap;
    swap = (bit2 >>> 1 ^ bit3) & BITS;
    bit2 ^= swap << 1;
    bit3 ^= swap;
    swap = (bit4 >>> 1 ^ bit5) & BITS;
    bit4 ^= swap << 1;
    bit5 ^= swap;
    swap = (bit6 >>> 1 ^ bit7) & BITS;
    bit6 ^= swap << 1;
    bit7 ^= swap;
  }

  /** Marks the quotes, 00100010. */
  public long quotes() {
    return bit1 & bit5 & ~(bit0 | bit2 | bit3 | bit4 | bit6 | bit7);
  }

  /** Marks the backslashes, 01011100. */
  public long backslashes() {
    return bit3 & bit4 & bit6 & ~bit7 & bit2 & ~(bit0 | bit1 | bit5);
  }

  /** Moves each mark to the next byte. */
  public static long toNext(long marks) {
    return marks << 8 | (marks >>> 55 & 0xFE);
  }

  /** Moves each mark to the byte before. */
  public static long toPrevious(long marks) {
    return marks >>> 8 | (marks & 0xFE) << 55;
  }

  /** Returns whether the byte at a place in the block, from 0 to 63, is marked. */
  public static boolean isMarked(long marks, int at) {
    return (marks >>> ((at & 7) << 3 | at >>> 3) & 1) != 0;
  }

  /** Moves bit {@code 8j + i} to {@code 8i + j}: the transpose of a square of bits. */
  public static long inOrder(long bits) {
    long swap = (bits ^ bits >>> 7) & 0x00AA00AA00AA00AAL;
    bits ^= swap ^ swap << 7;
    swap = (bits ^ bits >>> 14) & 0x0000CCCC0000CCCCL;
    bits ^= swap ^ swap << 14;
    swap = (bits ^ bits >>> 28) & 0x00000000F0F0F0F0L;
    return bits ^ swap ^ swap << 28;
  }
}
