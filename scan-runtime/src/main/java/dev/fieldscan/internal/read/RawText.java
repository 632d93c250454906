package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Input;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Hands out a cursor's source text, and takes the cursor back from another parser. */
public final class RawText {
  /** How much of a handed-back view is compared with the input, so that resuming costs no pass. */
  private static final int COMPARED = 256;

  private RawText() {}

  /** Checks and consumes the next value. */
  public static Input value(Cursor c) {
    c.mark();
    long start = c.valueStart;
    try {
      Skipping.checkedValue(c);
    } finally {
      c.release();
    }
    int from = (int) (start - c.base);
    c.checkSize(from, c.pos);
    if (c.callersBytes) {
      return new Input.Bytes(c.buf, from, c.pos, true, true);
    }
    byte[] copy = Arrays.copyOfRange(c.buf, from, c.pos);
    return new Input.Bytes(copy, 0, copy.length, true, false);
  }

  public static Cursor copy(Cursor c) {
    loadAll(c, "copy");
    return c.copy();
  }

  public static Input tail(Cursor c) {
    loadAll(c, "tail");
    if (c.state != Cursor.AFTER_ROOT) {
      c.settle();
    }
    return new Input.Bytes(c.buf, c.pos, c.limit, true, c.callersBytes);
  }

  public static void resume(Cursor c, Input rest) {
    loadAll(c, "resume");
    if (c.settle() != Cursor.VALUE) {
      throw new IllegalStateException("resume goes on after a value, but no value is next");
    }
    ByteBuffer left = rest.memory();
    int length = left == null ? Integer.MAX_VALUE : left.remaining();
    int compared = Math.min(length, COMPARED);
    if (left == null
        || length > c.limit - c.pos
        || !left.limit(compared).equals(ByteBuffer.wrap(c.buf, c.limit - length, compared))) {
      throw new IllegalArgumentException(
          "resume takes an in-memory view of what the other parser left of tail()");
    }
    if (length < c.limit - c.pos) {
      c.finishValue(c.limit - length);
    }
  }

  /** A direct buffer or another encoding is in memory too, but comes through a window. */
  private static void loadAll(Cursor c, String method) {
    if (!c.inMemory) {
      throw new IllegalStateException(
          method + " needs input that is in memory, not a stream, a file or chunks");
    }
    c.loadAll();
  }
}
