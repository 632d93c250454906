package dev.fieldscan.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** The bytes of an input stream, which is closed only if the library opened it. */
public final class StreamSource implements Source {
  private static final AtomicIntegerFieldUpdater<StreamSource> USED =
      AtomicIntegerFieldUpdater.newUpdater(StreamSource.class, "used");

  private final InputStream stream;
  private final boolean owned;

  @SuppressWarnings("UnusedVariable") // It is read through USED.
  private volatile int used;

  public StreamSource(InputStream stream, boolean owned) {
    this.stream = stream;
    this.owned = owned;
  }

  /** Returns whether this has been asked before. */
  boolean wasUsed() {
    return USED.getAndSet(this, 1) != 0;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    try {
      int count = stream.read(into, offset, length);
      if (count != 0) {
        return count < 0 ? END : count;
      }
      // Some streams answer 0 against their contract; the one-byte read has to wait.
      int one = stream.read();
      into[offset] = (byte) one;
      return one < 0 ? END : 1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      if (owned) {
        stream.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
