package dev.fieldscan.internal.skip;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Turns blocks of 64 bytes into bit masks, one bit a byte, on vectors of whatever width the machine
 * has. No vector is passed between methods: one that is not inlined would put it on the heap.
 */
final class Blocks {
  static final int SIZE = 64;

  /** A block, and the bytes after it that an escape or a character in it may take. */
  static final int REACH = SIZE + 8;

  static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > SIZE
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  private static final long ODD = 0xAAAAAAAAAAAAAAAAL;

  private Blocks() {}

  /** Marks the bytes that equal {@code c}. */
  static long equal(byte[] b, int p, int c) {
    long mask = 0;
    for (int i = 0; i < SIZE; i += LANES) {
      mask |= ByteVector.fromArray(SPECIES, b, p + i).eq((byte) c).toLong() << i;
    }
    return mask;
  }

  /** Marks the bytes that equal {@code c} once bit 5 is set: both kinds of bracket at once. */
  static long equalFolded(byte[] b, int p, char c) {
    long mask = 0;
    for (int i = 0; i < SIZE; i += LANES) {
      mask |= ByteVector.fromArray(SPECIES, b, p + i).or((byte) 0x20).eq((byte) c).toLong() << i;
    }
    return mask;
  }

  /** Marks the bytes below {@code c}, as signed numbers: all that are not ASCII come first. */
  static long below(byte[] b, int p, int c) {
    long mask = 0;
    for (int i = 0; i < SIZE; i += LANES) {
      mask |= ByteVector.fromArray(SPECIES, b, p + i).lt((byte) c).toLong() << i;
    }
    return mask;
  }

  /**
   * Marks the backslashes that begin an escape: every other one of a run, from its first. Adding a
   * run's first bit clears the run, which picks out the runs that start on an odd bit.
   */
  static long escapes(long backslashes) {
    long oddStarts = backslashes & ~(backslashes << 1) & ODD;
    long oddRuns = backslashes & ~(backslashes + oddStarts);
    return backslashes & ~(oddRuns ^ ODD);
  }

  /**
   * Makes each bit the parity of the bits up to it: set from an opening quote to its closing one.
   */
  static long prefixXor(long bits) {
    bits ^= bits << 1;
    bits ^= bits << 2;
    bits ^= bits << 4;
    bits ^= bits << 8;
    bits ^= bits << 16;
    return bits ^ bits << 32;
  }
}
