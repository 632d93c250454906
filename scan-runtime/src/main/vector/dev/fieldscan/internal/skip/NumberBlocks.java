package dev.fieldscan.internal.skip;

import static dev.fieldscan.internal.skip.Blocks.LANES;
import static dev.fieldscan.internal.skip.Blocks.LINE_FEED;
import static dev.fieldscan.internal.skip.Blocks.REACH;
import static dev.fieldscan.internal.skip.Blocks.RETURN;
import static dev.fieldscan.internal.skip.Blocks.SIZE;
import static dev.fieldscan.internal.skip.Blocks.SPACE;
import static dev.fieldscan.internal.skip.Blocks.SPECIES;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import jdk.incubator.vector.ByteVector;

/**
 * {@link Kernel#skipNumbers} on bit masks. A step starts at a value and ends before the last value
 * that begins in its block, so that it has nothing to carry over but the stack.
 */
final class NumberBlocks {
  private static final byte OPENER = '[';
  private static final byte CLOSER = ']';
  private static final byte COMMA = ',';
  private static final byte TAB = '\t';
  private static final byte ZERO = '0';
  private static final byte MINUS = '-';
  private static final byte POINT = '.';

  /** Added to a byte, makes the digits the ten lowest values. */
  private static final byte TO_LOWEST = (byte) (Byte.MIN_VALUE - '0');

  private static final byte PAST_DIGITS = Byte.MIN_VALUE + 10;

  private NumberBlocks() {}

  static long skip(byte[] b, int p, int limit, int stack, int room) {
    while (limit - p >= REACH) {
      long openers = 0;
      long closers = 0;
      long commas = 0;
      long blanks = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        openers |= bytes.compare(EQ, OPENER).toLong() << i;
        closers |= bytes.compare(EQ, CLOSER).toLong() << i;
        commas |= bytes.compare(EQ, COMMA).toLong() << i;
        blanks |= (bytes.compare(EQ, SPACE).toLong() | bytes.compare(EQ, LINE_FEED).toLong()) << i;
        blanks |= (bytes.compare(EQ, RETURN).toLong() | bytes.compare(EQ, TAB).toLong()) << i;
      }
      long scalars = ~(openers | closers | commas | blanks);
      long values = openers | (scalars & ~(scalars << 1));
      int step = 63 - Long.numberOfLeadingZeros(values);
      long live = (1L << step) - 1;
      // A value has to follow each comma and opener. An empty array is left to CheckedSkip.
      long due = Words.following(commas | openers, values | closers | commas) | 1;
      if (step <= 0 || ((due ^ values) & (live << 1 | 1)) != 0) {
        break;
      }
      openers &= live;
      closers &= live;
      int pairs = Long.bitCount(Words.following(openers, openers | closers) & closers);
      int closed = Long.bitCount(closers) - pairs;
      int opened = Long.bitCount(openers) - pairs;
      // The innermost containers are arrays up to the stack's lowest set bit; one must stay open.
      if (closed >= Integer.numberOfTrailingZeros(stack)
          || opened >= room
          || stack >>> (room - opened) != 0
          || !areScalars(b, p, limit, scalars & live)) {
        break;
      }
      stack = stack >>> closed << opened;
      p += step;
    }
    return Stop.of(p, stack);
  }

  /**
   * Returns whether each run of marked bytes is a number or a literal. Plain decimals are checked
   * all at once, and the rest one by one.
   */
  private static boolean areScalars(byte[] b, int p, int limit, long runs) {
    long digits = 0;
    long zeros = 0;
    long minuses = 0;
    long points = 0;
    for (int i = 0; i < SIZE; i += LANES) {
      ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
      digits |= bytes.lanewise(ADD, TO_LOWEST).compare(LT, PAST_DIGITS).toLong() << i;
      zeros |= bytes.compare(EQ, ZERO).toLong() << i;
      minuses |= bytes.compare(EQ, MINUS).toLong() << i;
      points |= bytes.compare(EQ, POINT).toLong() << i;
    }
    long starts = runs & ~(runs << 1);
    long beforeDigits = digits >>> 1;
    minuses &= starts;
    points &= ~starts;
    long plain = digits | ((minuses | points) & beforeDigits);
    long leadingZeros = (starts | minuses << 1) & zeros & beforeDigits;
    long secondPoints = Words.following(points, ~digits) & points;
    long doubts = (~plain | leadingZeros | secondPoints) & runs;
    while (doubts != 0) {
      int at = 63 - Long.numberOfLeadingZeros(starts & (doubts ^ (doubts - 1)));
      int end =
          b[p + at] > '9'
              ? Literals.skip(b, p + at)
              : Numbers.skip(b, p + at, limit - Words.MARGIN);
      if (end < 0 || !Whitespace.endsValue(b[end]) || b[end] == '}') {
        return false;
      }
      // Adding a run's first bit clears the run.
      doubts &= runs + (1L << at);
    }
    return true;
  }
}
