package dev.fieldscan.internal.rewrite;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the bytes of a rewritten document, for an array or a stream. What is buffered when an
 * error comes is never written.
 */
public final class SpliceOutput {
  public static final int BLOCK = 64 * 1024;

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** Null if the result is an array. */
  private final @Nullable OutputStream stream;

  /** Whether only whole lines may be written. */
  private final boolean byLine;

  private byte[] bytes;
  private int size;

  /** How many of the bytes belong to whole lines. */
  private int committed;

  /** The most bytes that the current line may take. */
  private long mostOfLine = Long.MAX_VALUE / 2;

  public SpliceOutput(@Nullable OutputStream stream, boolean byLine, int capacity) {
    this.stream = stream;
    this.byLine = byLine;
    bytes = new byte[capacity];
  }

  void limitLine(long most) {
    mostOfLine = most;
  }

  boolean hasRoomFor(int count) {
    return (long) size - committed + count <= mostOfLine;
  }

  void write(byte[] b, int from, int to) {
    if (to - from > bytes.length - size) {
      if (stream != null && !byLine && to - from > BLOCK - size) {
        send(bytes, 0, size);
        size = 0;
        if (to - from > BLOCK) {
          send(b, from, to);
          return;
        }
      }
      grow((long) size + to - from);
    }
    System.arraycopy(b, from, bytes, size, to - from);
    size += to - from;
  }

  private void grow(long needed) {
    if (needed > LARGEST_ARRAY) {
      throw new OutOfMemoryError("the result is too large for an array; write it to a stream");
    } else if (needed > bytes.length) {
      long most = Math.min(LARGEST_ARRAY, committed + mostOfLine);
      bytes = Arrays.copyOf(bytes, (int) Math.min(most, needed + Math.max(64, needed / 2)));
    }
  }

  /** Makes all so far count, as a line or a document does once it has been checked to its end. */
  public void commit() {
    committed = size;
    if (byLine && committed >= BLOCK) {
      drain();
    }
  }

  /** Forgets what has come since the last commit. */
  public void rollBack() {
    size = committed;
  }

  /** Writes what has been committed and forgets the rest, then flushes the stream. */
  public void flush() {
    drain();
    try {
      Objects.requireNonNull(stream).flush();
      // A print stream swallows its errors, and tells only when asked.
      if (stream instanceof PrintStream print && print.checkError()) {
        throw new IOException("the output is closed or cannot be written");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void drain() {
    int count = committed;
    // Forgotten first, so that a stream which has failed is not given the same bytes again.
    size = 0;
    committed = 0;
    send(bytes, 0, count);
  }

  private void send(byte[] b, int from, int to) {
    try {
      if (to > from) {
        Objects.requireNonNull(stream).write(b, from, to - from);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] toByteArray() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }
}
