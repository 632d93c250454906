package dev.fieldscan.internal.skip;

import static dev.fieldscan.internal.skip.Blocks.FIRST_LEAD;
import static dev.fieldscan.internal.skip.Blocks.LANES;
import static dev.fieldscan.internal.skip.Blocks.LINE_FEED;
import static dev.fieldscan.internal.skip.Blocks.RETURN;
import static dev.fieldscan.internal.skip.Blocks.SPACE;
import static dev.fieldscan.internal.skip.Blocks.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.ByteVector;

/** The counts of {@link LineCount}, a vector a step. */
final class LineBlocks {
  private LineBlocks() {}

  static int printableEnd(byte[] b, int from, int to) {
    int p = from;
    for (; to - p >= 2 * LANES; p += 2 * LANES) {
      ByteVector first = ByteVector.fromArray(SPECIES, b, p);
      if (first.min(ByteVector.fromArray(SPECIES, b, p + LANES)).compare(LT, SPACE).anyTrue()) {
        return p;
      }
    }
    return LineCount.printableEnd(b, p, to);
  }

  static int lineEnds(byte[] b, int from, int to) {
    int count = 0;
    int p = from;
    for (; to - p > LANES; p += LANES) {
      ByteVector bytes = ByteVector.fromArray(SPECIES, b, p);
      long feeds = bytes.compare(EQ, LINE_FEED).toLong();
      long returns = bytes.compare(EQ, RETURN).toLong();
      count += Long.bitCount(feeds);
      if (returns != 0) {
        long beforeFeeds = feeds >>> 1 | (b[p + LANES] == '\n' ? 1L << (LANES - 1) : 0);
        count += Long.bitCount(returns & ~beforeFeeds);
      }
    }
    return count + LineCount.lineEnds(b, p, to);
  }

  static int codePoints(byte[] b, int from, int to) {
    int continuations = 0;
    int p = from;
    for (; to - p > LANES; p += LANES) {
      continuations += ByteVector.fromArray(SPECIES, b, p).compare(LT, FIRST_LEAD).trueCount();
    }
    return p - from - continuations + LineCount.codePoints(b, p, to);
  }
}
