package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector kernels share: a block is 64 bytes, seen as bit masks with one bit a byte, on
 * vectors of whatever width the machine has.
 *
 * <p>Each kernel spells out its own comparisons, from one load. The Vector API is so large to the
 * JIT that a few helper methods around it use up the budget for inlining, and a vector that crosses
 * a call is put on the heap. Bytes are compared with scalars: the JIT keeps those in registers, but
 * loads a constant vector anew each time.
 */
final class Blocks {
  static final int SIZE = 64;

  /** A block, and the bytes after it that an escape or a character in it may take. */
  static final int REACH = SIZE + Words.MARGIN;

  static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > SIZE
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  static final byte QUOTE = '"';
  static final byte BACKSLASH = '\\';
  static final byte OPENER = '{';
  static final byte CLOSER = '}';
  static final byte SPACE = ' ';
  static final byte LINE_FEED = '\n';
  static final byte RETURN = '\r';
  static final byte NUL = 0;

  /** As signed bytes, the continuation bytes of UTF-8 are those below this. */
  static final byte FIRST_LEAD = (byte) 0xC0;

  private static final long ODD = 0xAAAAAAAAAAAAAAAAL;

  private Blocks() {}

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
