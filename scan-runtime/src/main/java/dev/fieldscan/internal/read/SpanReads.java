package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.token.Decimals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;

/**
 * Decodes the slots of a record that {@link ShapeReads#match} has checked. Only the usual spelling
 * of the right kind is read here. Anything else, an absent value too, marks the match as a mismatch
 * and gives a value of no meaning; the general pass then finds the result or the error.
 */
public final class SpanReads {
  /** The most characters of a number that is read here. */
  public static final int LONGEST_NUMBER = 32;

  private SpanReads() {}

  /** Returns whether a slot has a value other than null. */
  public static boolean has(Cursor c, int slot) {
    return (c.walk().present >>> slot & 1) != 0;
  }

  /** Returns whether a slot's key was there, even with a null. */
  public static boolean found(Cursor c, int slot) {
    return (c.walk().seen >>> slot & 1) != 0;
  }

  public static boolean isString(Cursor c, int slot) {
    return has(c, slot) && c.buf[c.walk().spanStart(slot)] == '"';
  }

  public static void mismatch(Cursor c) {
    c.walk().isMismatch = true;
  }

  public static boolean fits(Cursor c) {
    return !c.walk().isMismatch;
  }

  /** Returns whether a slot has a value other than null, and notes a mismatch if not. */
  public static boolean require(ShapeWalk walk, int slot) {
    boolean isPresent = (walk.present >>> slot & 1) != 0;
    if (!isPresent) {
      walk.isMismatch = true;
    }
    return isPresent;
  }

  public static String string(Cursor c, int slot) {
    ShapeWalk walk = c.walk();
    int from = walk.spanStart(slot);
    if (!require(walk, slot) || c.buf[from] != '"') {
      walk.isMismatch = true;
      return "";
    }
    return text(c.buf, from, walk.spanEnd(slot), walk.isPlain(slot));
  }

  /** Reads an integer from {@code -most} to {@code most}. */
  public static long integer(Cursor c, int slot, long most) {
    ShapeWalk walk = c.walk();
    if (!require(walk, slot)) {
      return 0;
    }
    int from = walk.spanStart(slot);
    boolean negative = c.buf[from] == '-';
    long value = Numbers.digitsValue(c.buf, negative ? from + 1 : from, walk.spanEnd(slot));
    if (value < 0 || value > most) {
      walk.isMismatch = true;
    }
    return negative ? -value : value;
  }

  public static double floating(Cursor c, int slot) {
    ShapeWalk walk = c.walk();
    int from = walk.spanStart(slot);
    int to = walk.spanEnd(slot);
    if (!require(walk, slot) || !Numbers.isDigit(c.buf[to - 1]) || to - from > LONGEST_NUMBER) {
      walk.isMismatch = true;
      return 0;
    }
    double value = Decimals.toDouble(c.buf, from, to);
    walk.isMismatch |= Double.isInfinite(value);
    return value;
  }

  public static boolean bool(Cursor c, int slot) {
    ShapeWalk walk = c.walk();
    int first = require(walk, slot) ? c.buf[walk.spanStart(slot)] : 0;
    if (first != 't' && first != 'f') {
      walk.isMismatch = true;
    }
    return first == 't';
  }

  /** Returns the checked string between two indexes, which include its quotes. */
  public static String text(byte[] b, int from, int to, boolean isPlain) {
    return isPlain ? Strings.ascii(b, from + 1, to - 1) : Strings.text(b, from + 1, to - 1);
  }
}
