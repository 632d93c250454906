package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.token.ShortNumbers;
import dev.fieldscan.internal.token.Whitespace;
import java.util.Arrays;

/**
 * Gathers the elements of one array of numbers. {@link #addRun} takes the plain ones that lie in
 * the window, and stops at any other, which is for {@link #addOne} to read or refuse.
 */
public final class NumberArrays {
  /** The type of the elements. */
  public enum Kind {
    INT,
    LONG,
    FLOAT,
    DOUBLE
  }

  /** Up to this length the array grows eightfold, and from there on twofold. */
  private static final int SMALL = 2048;

  private final Kind kind;

  /** Integers, or the bits of doubles. */
  private long[] values = new long[4];

  private int count;

  public NumberArrays(Kind kind) {
    this.kind = kind;
  }

  /**
   * Reads on from the element that the cursor is at. Returns true if it has left the array, and
   * false if the cursor is at an element that is still to be read.
   */
  public boolean addRun(Cursor c) {
    if (!c.takesShortcuts) {
      return false;
    }
    byte[] b = c.buf;
    int limit = c.limit;
    int longest = Math.min(c.options.maxNumberLength(), c.mostHeld);
    for (int p = c.pos; ; ) {
      int end = convert(b, p, limit);
      if (end < 0 || end == limit || end - p > longest) {
        return false;
      }
      if (b[end] != ',') {
        end = Whitespace.skip(b, end, limit);
        if (end < limit && b[end] == ']') {
          count++;
          c.leave(end);
          return true;
        }
        if (end == limit || b[end] != ',') {
          return false;
        }
      }
      p = end + 1;
      if (p < limit && b[p] <= ' ') {
        p = Whitespace.skip(b, p + (b[p] == ' ' ? 1 : 0), limit);
      }
      // From '-' to '9' are the bytes that begin a number, a point, and the slash of a comment.
      if (p == limit || b[p] < '-' || b[p] > '9' || b[p] == '/') {
        return false;
      }
      count++;
      c.beginElementAt(p);
    }
  }

  /** Puts a number after the counted ones. Returns the index after it, or -1. */
  private int convert(byte[] b, int p, int limit) {
    makeRoom();
    if (kind == Kind.INT || kind == Kind.LONG) {
      long most = kind == Kind.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
      return ShortNumbers.integer(b, p, limit, most, values, count);
    }
    int end = ShortNumbers.floating(b, p, limit, values, count);
    return kind == Kind.DOUBLE || ShortNumbers.castsToFloat(doubleAt(count)) ? end : -1;
  }

  /** Reads the next value in any spelling, or throws the error about it. */
  public void addOne(Cursor c) {
    long value =
        switch (kind) {
          case INT -> NumberReads.integer(c, "an int", Integer.MAX_VALUE);
          case LONG -> NumberReads.integer(c, "a long", Long.MAX_VALUE);
          case FLOAT -> Double.doubleToRawLongBits(NumberReads.toFloat(c));
          case DOUBLE -> Double.doubleToRawLongBits(NumberReads.toDouble(c));
        };
    makeRoom();
    values[count++] = value;
  }

  private void makeRoom() {
    if (count == values.length) {
      long length = count * (count < SMALL ? 8L : 2L);
      values = Arrays.copyOf(values, (int) Math.min(length, Integer.MAX_VALUE));
    }
  }

  private double doubleAt(int index) {
    return Double.longBitsToDouble(values[index]);
  }

  public int[] toInts() {
    int[] result = new int[count];
    for (int i = 0; i < result.length; i++) {
      result[i] = (int) values[i];
    }
    return result;
  }

  public long[] toLongs() {
    return Arrays.copyOf(values, count);
  }

  public float[] toFloats() {
    float[] result = new float[count];
    for (int i = 0; i < result.length; i++) {
      result[i] = (float) doubleAt(i);
    }
    return result;
  }

  public double[] toDoubles() {
    double[] result = new double[count];
    for (int i = 0; i < result.length; i++) {
      result[i] = doubleAt(i);
    }
    return result;
  }
}
