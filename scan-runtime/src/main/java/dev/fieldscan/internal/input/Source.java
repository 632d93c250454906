package dev.fieldscan.internal.input;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Bytes to be pulled. An {@code IOException} surfaces as {@link UncheckedIOException}. */
public interface Source {
  /** No byte is there now, but more may be fed. */
  int STARVED = 0;

  int END = -1;

  /** Reads at least one byte and waits for no more; returns the count, STARVED or END. */
  int read(byte[] into, int offset, int length);

  /** Closes what the library opened. */
  default void close() {}

  /** Returns whether the bytes were made from characters, so that no declared charset applies. */
  default boolean isText() {
    return false;
  }

  /** Returns a source of the buffer's remaining bytes, which it consumes. */
  static Source of(ByteBuffer buffer) {
    return (into, offset, length) -> {
      int count = Math.min(length, buffer.remaining());
      buffer.get(into, offset, count);
      return count > 0 ? count : END;
    };
  }

  /** Returns a source of some bytes that were read from this one, and then of the rest. */
  default Source after(byte[] taken, boolean hasEnded) {
    Source first = of(ByteBuffer.wrap(taken));
    return new Source() {
      @Override
      public int read(byte[] into, int offset, int length) {
        int count = first.read(into, offset, length);
        return count != END || hasEnded ? count : Source.this.read(into, offset, length);
      }

      @Override
      public void close() {
        Source.this.close();
      }
    };
  }
}
