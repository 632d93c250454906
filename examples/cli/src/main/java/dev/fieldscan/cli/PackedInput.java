package dev.fieldscan.cli;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Buffers compressed bytes for one decoder after another, and waits only when it has none. Closing
 * it does nothing, so that a decoder can be closed while more members follow.
 */
final class PackedInput extends InputStream {
  private final InputStream in;
  private final byte[] buffer = new byte[64 * 1024];
  private int position;
  private int limit;
  private boolean ended;
  private @Nullable IOException failure;

  PackedInput(InputStream in) {
    this.in = in;
  }

  /** Returns the next byte without taking it, or -1 at the end. */
  int peek() throws IOException {
    while (position == limit && !ended) {
      try {
        int count = in.read(buffer);
        ended = count < 0;
        position = 0;
        limit = Math.max(0, count);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
    return ended ? -1 : buffer[position] & 0xFF;
  }

  @Override
  public int read() throws IOException {
    return peek() < 0 ? -1 : buffer[position++] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (peek() < 0) {
      return -1;
    }
    // The last byte comes alone: zstd-jni notices an unfinished frame only if a read went into it.
    int count = Math.min(length, Math.max(1, limit - position - 1));
    System.arraycopy(buffer, position, bytes, offset, count);
    position += count;
    return count;
  }

  /** Gives back the end of what the last read returned. */
  void unread(int count) {
    position -= count;
  }

  /** Returns whether a byte past the end has been asked for. */
  boolean ended() {
    return ended;
  }

  /** Returns whether reading threw this, so that it says nothing about the data. */
  boolean threw(Exception e) {
    return e.equals(failure);
  }
}
