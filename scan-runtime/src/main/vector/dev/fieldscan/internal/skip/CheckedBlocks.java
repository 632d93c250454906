package dev.fieldscan.internal.skip;

import static dev.fieldscan.internal.skip.Blocks.LANES;
import static dev.fieldscan.internal.skip.Blocks.REACH;
import static dev.fieldscan.internal.skip.Blocks.SIZE;
import static dev.fieldscan.internal.skip.Blocks.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import jdk.incubator.vector.ByteVector;

/**
 * {@link Kernel#skipChecked}, 64 bytes a step. The grammar is checked on bit masks, for all tokens
 * of a block at once; only brackets, literals and unusual numbers are visited one by one. Escapes
 * and UTF-8 get a pass of their own afterwards, if there are any.
 *
 * <p>It only ever proves text valid. At a block that it cannot prove, and near the limit, the word
 * kernel goes on from the start of a value before it and finds the exact place to stop.
 */
final class CheckedBlocks {
  private CheckedBlocks() {}

  static long skip(byte[] b, int from, int limit, int firstStack, int room) {
    long stack = firstStack;
    long proven = Stop.of(from, firstStack);
    long escapesOrUtf8 = 0;
    // What each block hands to the next, in the lowest bit.
    long inString = 0;
    long hidden = 0;
    long beforeStart = 1;
    long beforeColon = 0;
    long inScalar = 0;
    long inNumber = 0;
    long pastMinus = 0;
    long inFraction = 0;
    for (int p = from; limit - p >= REACH; p += SIZE) {
      long quotes = 0;
      long backslashes = 0;
      long openers = 0;
      long closers = 0;
      long curly = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        // Setting bit 5 folds both kinds of bracket onto one.
        ByteVector folded = bytes.lanewise(OR, Blocks.SPACE);
        quotes |= bytes.compare(EQ, Blocks.QUOTE).toLong() << i;
        backslashes |= bytes.compare(EQ, Blocks.BACKSLASH).toLong() << i;
        openers |= folded.compare(EQ, Blocks.OPENER).toLong() << i;
        closers |= folded.compare(EQ, Blocks.CLOSER).toLong() << i;
        curly |= bytes.compare(EQ, folded).toLong() << i;
      }
      if ((backslashes | hidden) != 0) {
        long escapes = Blocks.escapes(backslashes & ~hidden);
        quotes &= ~(escapes << 1 | hidden);
        hidden = escapes >>> 63;
        escapesOrUtf8 = 1;
      }
      long strings = Blocks.prefixXor(quotes) ^ -inString;
      inString = strings >>> 63;
      long outside = ~(strings | quotes);
      openers &= outside;
      closers &= outside;

      // Bytes after the bracket that ends the skip are not live: they belong to the caller.
      long live = -1;
      long wrong = 0;
      long inObject = -(stack & 1);
      for (long brackets = openers | closers; brackets != 0; brackets &= brackets - 1) {
        int at = Long.numberOfTrailingZeros(brackets);
        long otherKind = (curly >>> at ^ stack) & 1;
        if ((openers >>> at & 1) != 0) {
          wrong |= stack >>> room;
          stack = stack << 1 | (curly >>> at & 1);
          inObject ^= -otherKind << at;
        } else {
          wrong |= otherKind;
          inObject ^= -((stack ^ stack >>> 1) & 1) << at;
          stack >>>= 1;
          if (stack == Kernel.EMPTY) {
            live = brackets ^ (brackets - 1);
            break;
          }
        }
      }
      if (wrong != 0) {
        break;
      }

      long high = 0;
      long unprintable = 0;
      long newlines = 0;
      long blanks = 0;
      long commas = 0;
      long colons = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        high |= bytes.compare(LT, Blocks.NUL).toLong() << i;
        unprintable |= bytes.compare(LT, Blocks.SPACE).toLong() << i;
        newlines |= bytes.compare(EQ, Blocks.LF).toLong() << i;
        blanks |= bytes.compare(EQ, Blocks.SPACE).toLong() << i;
        commas |= bytes.compare(EQ, Blocks.COMMA).toLong() << i;
        colons |= bytes.compare(EQ, Blocks.COLON).toLong() << i;
      }
      escapesOrUtf8 |= high;
      long controls = unprintable ^ high;
      wrong = controls & strings;
      if (controls != newlines) {
        blanks |= TextBlocks.tabsAndReturns(b, p);
      }
      blanks = (blanks | newlines) & outside;
      commas &= outside;
      colons &= outside;

      // Adding a bit at the start of a run carries it to the byte after the run. Colons stand where
      // the first string of a member ends, and nowhere else; so may the closer of an empty object.
      long members = (commas | openers) & inObject;
      long keys = blanks | ~outside;
      long sum = (members << 1 | beforeColon) + keys;
      beforeColon = (members | (keys & ~sum)) >>> 63;
      long keyEnds = sum & ~keys;
      // Values and keys start after a separator or an opener, and nowhere else.
      long leaders = commas | colons | openers;
      sum = (leaders << 1 | beforeStart) + blanks;
      beforeStart = (leaders | (blanks & ~sum)) >>> 63;
      long expected = sum & ~blanks;
      long empties = expected & closers;
      long scalars = outside & ~(blanks | leaders | closers);
      long scalarStarts = scalars & ~(scalars << 1 | inScalar);
      inScalar = scalars >>> 63;
      wrong |= colons ^ (keyEnds & ~empties);
      wrong |= ((quotes & strings) | scalarStarts | openers | empties) ^ expected;
      if ((wrong & live) != 0) {
        break;
      }
      empties &= ~(openers << 1) & live;
      if (empties != 0 && !closeEmptyContainers(b, from, p, empties)) {
        break;
      }
      long values = colons | (commas & ~inObject);
      long stop =
          Long.numberOfLeadingZeros(values) < Long.numberOfLeadingZeros(openers | closers)
              ? Stop.of(p + SIZE - Long.numberOfLeadingZeros(values), (int) stack)
              : proven;

      if (scalars != 0) {
        long digits = 0;

        long zeros = 0;
        long minuses = 0;
        long points = 0;
        for (int i = 0; i < SIZE; i += LANES) {
          ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
          digits |= bytes.add(Blocks.DIGITS_TO_TOP).compare(GT, Blocks.BELOW_TOP).toLong() << i;
          zeros |= bytes.compare(EQ, Blocks.ZERO).toLong() << i;
          minuses |= bytes.compare(EQ, Blocks.MINUS).toLong() << i;
          points |= bytes.compare(EQ, Blocks.POINT).toLong() << i;
        }
        long digitsNext = digits >>> 1 | (Numbers.isDigit(b[p + SIZE]) ? Long.MIN_VALUE : 0);
        minuses &= scalarStarts;
        points &= scalars & ~scalarStarts;
        // A plain number is a sign, digits, and perhaps a point and more digits.
        long plain = (digits & scalars) | minuses | points;
        sum = (points << 1 | inFraction) + digits;
        long unusual =
            ((plain << 1 | inNumber) & scalars & ~plain)
                | ((minuses | points) & ~digitsNext)
                | ((scalarStarts | minuses << 1 | pastMinus) & zeros & digitsNext)
                | (sum & points);
        inFraction = (points | (digits & ~sum)) >>> 63;
        inNumber = plain >>> 63;
        pastMinus = minuses >>> 63;
        if ((unusual & live) != 0 && !areNumbers(b, from, p, limit, unusual & live)) {
          break;
        }
        long literals = scalarStarts & ~plain & live;
        for (; literals != 0; literals &= literals - 1) {
          int end = Literals.skip(b, p + Long.numberOfTrailingZeros(literals));
          if (end < 0 || !Whitespace.endsValue(b[end])) {
            break;
          }
        }
        if (literals != 0) {
          break;
        }
      } else {
        inNumber = 0;
        inFraction = 0;
      }

      if (stack == Kernel.EMPTY) {
        proven = Stop.of(p + Long.bitCount(live), Kernel.EMPTY);
        break;
      }
      proven = stop;
    }
    int end = Stop.position(proven);
    if (escapesOrUtf8 != 0 && !TextBlocks.isText(b, from, end)) {
      return CheckedSkip.skip(b, from, limit, firstStack, room);
    }
    return end > from && Stop.state(proven) == Kernel.EMPTY
        ? proven
        : CheckedSkip.skip(b, end, limit, Stop.state(proven), room);
  }

  /** Returns whether each marked closer has nothing but whitespace between it and its opener. */
  private static boolean closeEmptyContainers(byte[] b, int from, int p, long closers) {
    for (; closers != 0; closers &= closers - 1) {
      int before = p + Long.numberOfTrailingZeros(closers) - 1;
      while (before >= from && Whitespace.is(b[before])) {
        before--;
      }
      if (before < from || (b[before] | 0x20) != '{') {
        return false;
      }
    }
    return true;
  }

  /** Returns whether each marked byte lies in a valid number. */
  private static boolean areNumbers(byte[] b, int from, int p, int limit, long marks) {
    int end = from;
    for (; marks != 0; marks &= marks - 1) {
      int at = p + Long.numberOfTrailingZeros(marks);
      if (at >= end) {
        int start = at;
        while (start > from && isOfNumber(b[start - 1])) {
          start--;
          // A long number is left to the word kernel, or each of its blocks could go over all of
          // it.
          if (at - start > SIZE) {
            return false;
          }
        }
        end = Numbers.skip(b, start, limit - Words.MARGIN);
        if (end <= at || !Whitespace.endsValue(b[end])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isOfNumber(int c) {
    return Numbers.isDigit(c) || c == '.' || c == '-' || c == '+' || (c | 0x20) == 'e';
  }
}
