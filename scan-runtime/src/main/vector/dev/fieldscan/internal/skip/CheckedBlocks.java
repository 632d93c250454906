package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Whitespace;

/**
 * {@link Kernel#skipChecked} for a container, 64 bytes a step. The grammar is checked on bit masks,
 * for all tokens of a block at once; only brackets and unusual scalars are visited one by one.
 *
 * <p>It only ever proves blocks valid. At a block that it cannot prove, and near the limit, the
 * word kernel goes on from the last comma or closer and finds the exact place to stop.
 */
final class CheckedBlocks {
  private CheckedBlocks() {}

  static long skip(byte[] b, int p, int limit, int stack, int room) {
    int safe = p;
    int safeStack = stack;
    // What each block hands to the next: one bit each, but for the bytes that a character is owed.
    long inString = 0;
    long hidden = 0;
    long owed = 0;
    long inScalar = 0;
    long pastSeparator = stack == Kernel.EMPTY ? 1 : 0;
    long pastOpener = 0;
    long beforeColon = 0;
    for (; p <= limit - Blocks.REACH; p += Blocks.SIZE) {
      long quotes = Blocks.equal(b, p, '"');
      long backslashes = Blocks.equal(b, p, '\\');
      long escapes = 0;
      if ((backslashes | hidden) != 0) {
        escapes = Blocks.escapes(backslashes & ~hidden);
        quotes &= ~(escapes << 1 | hidden);
        hidden = escapes >>> 63;
      }
      long strings = Blocks.prefixXor(quotes) ^ inString;
      inString = strings >> 63;
      long outside = ~(strings | quotes);
      long openers = Blocks.equalFolded(b, p, '{') & outside;
      long closers = Blocks.equalFolded(b, p, '}') & outside;

      // Bytes after the bracket that ends the skip are not live: they belong to the caller.
      long live = -1;
      long faults = 0;
      long inObject = -(stack & 1);
      for (long brackets = openers | closers; brackets != 0; brackets &= brackets - 1) {
        int c = b[p + Long.numberOfTrailingZeros(brackets)];
        int opens = c >> 1 & 1;
        int curly = c >> 5 & 1;
        int before = stack;
        faults |= opens != 0 ? stack >>> room : (stack ^ curly) & 1;
        stack = opens != 0 ? stack << 1 | curly : stack >>> 1;
        inObject ^= -(brackets & -brackets) & -((before ^ stack) & 1);
        if (stack == Kernel.EMPTY) {
          live = brackets ^ (brackets - 1);
          break;
        }
      }

      long unprintable = Blocks.below(b, p, ' ');
      long newlines = Blocks.equal(b, p, '\n');
      long blanks = (Blocks.equal(b, p, ' ') | newlines) & outside;
      long wrong = newlines & strings;
      if (((unprintable & ~newlines) | owed) != 0) {
        long high = Blocks.below(b, p, 0);
        if ((unprintable & ~newlines & ~high) != 0) {
          blanks |= TextBlocks.tabsAndReturns(b, p) & outside;
          wrong |= unprintable & ~high & strings;
        }
        owed = TextBlocks.checkUtf8(b, p, high, owed, live);
        faults |= owed >> 63;
      }
      if (escapes != 0 && !TextBlocks.areEscapes(b, p, escapes & live)) {
        break;
      }

      long commas = Blocks.equal(b, p, ',') & outside;
      long colons = Blocks.equal(b, p, ':') & outside;
      long scalars = outside & ~(blanks | openers | closers | commas | colons);
      long scalarStarts = scalars & ~(scalars << 1 | inScalar);
      inScalar = scalars >>> 63;
      if (scalarStarts != 0 && !areScalars(b, p, limit, scalars, scalarStarts & live)) {
        break;
      }

      // Adding a bit at the start of a run of blanks carries it to the token after them.
      long separators = commas | colons;
      long sum = (separators << 1 | pastSeparator) + blanks;
      pastSeparator = (separators | (blanks & ~sum)) >>> 63;
      long afterSeparator = sum & ~blanks;
      sum = (openers << 1 | pastOpener) + blanks;
      pastOpener = (openers | (blanks & ~sum)) >>> 63;
      long afterOpener = sum & ~blanks;
      // Values and keys start after a separator or an opener, and nowhere else.
      long starts = (quotes & strings) | scalarStarts | openers;
      wrong |= starts ^ (afterSeparator | (afterOpener & ~closers));
      // Colons stand where a member's first string ends, and nowhere else.
      long members = (commas | openers) & inObject;
      long keys = blanks | ~outside;
      sum = (members << 1 | beforeColon) + keys;
      beforeColon = (members | (keys & ~sum)) >>> 63;
      wrong |= colons ^ (sum & ~keys & ~(afterOpener & closers));

      if ((faults | (wrong & live)) != 0) {
        break;
      }
      if (stack == Kernel.EMPTY) {
        return Stop.of(p + Long.bitCount(live), stack);
      }
      long ends = commas | closers;
      if (Long.numberOfLeadingZeros(ends) < Long.numberOfLeadingZeros(openers)) {
        int last = 63 - Long.numberOfLeadingZeros(ends);
        safe = p + last + (int) (closers >>> last & 1);
        safeStack = stack;
      }
    }
    return CheckedSkip.skip(b, safe, limit, safeStack, room);
  }

  /**
   * Checks the numbers and literals that start in a block; a scalar is a run of unclaimed bytes.
   */
  private static boolean areScalars(byte[] b, int p, int limit, long scalars, long starts) {
    long digits = Blocks.below(b, p, '9' + 1) & ~Blocks.below(b, p, '0');
    long minuses = Blocks.equal(b, p, '-') & starts;
    long points = Blocks.equal(b, p, '.');
    long numberStarts = starts & (digits | minuses);
    if (scalars < 0) {
      // The last scalar may go on in the next block.
      numberStarts &= -1L >>> Long.numberOfLeadingZeros(~scalars | 1);
      numberStarts &= scalars == -1 ? 0 : -1;
    }
    // Plain numbers are proven on the masks: a sign, digits, and perhaps a point and more digits.
    long numbers = scalars & ~(scalars + numberStarts);
    points &= numbers;
    long firstDigits = (numberStarts & ~minuses) | (minuses & numbers) << 1;
    long unusual =
        (numbers & ~(digits | minuses | points))
            | ((firstDigits | points << 1) & ~digits)
            | (((points << 1) + digits) & ~digits & scalars)
            | ((firstDigits & Blocks.equal(b, p, '0')) << 1 & digits);
    for (long rest = unusual != 0 ? starts : starts & ~numberStarts; rest != 0; rest &= rest - 1) {
      int at = p + Long.numberOfTrailingZeros(rest);
      int end = b[at] <= '9' ? Numbers.skip(b, at, limit) : Literals.skip(b, at, limit);
      if (end < 0 || !Whitespace.endsValue(b[end])) {
        return false;
      }
    }
    return true;
  }
}
