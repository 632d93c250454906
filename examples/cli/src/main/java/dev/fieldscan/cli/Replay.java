package dev.fieldscan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * An input whose first megabyte is kept, so that it can be looked at before it is read, and
 * afterwards.
 */
final class Replay extends BlockInput {
  private static final int KEPT = 1 << 20;

  private final InputStream in;
  private byte[] start = new byte[8192];
  private int kept;
  private int position;
  private boolean ended;

  Replay(InputStream in) {
    this.in = in;
  }

  /** Returns another reader of the kept bytes, which reads them from the input as far as needed. */
  InputStream start() {
    return new BlockInput() {
      private int at;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = readKept(at, into, offset, length);
        at += Math.max(0, count);
        return count;
      }
    };
  }

  /** Ends {@link #start} at what is kept, so that it never waits for the input. */
  void keepNoMore() {
    ended = true;
  }

  /** Returns whether no byte has been read. */
  boolean isEmpty() {
    return kept == 0;
  }

  /** Returns whether the input may go on after what is kept. */
  boolean isLonger() {
    return kept == KEPT;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == KEPT) {
      return in.read(into, offset, length);
    }
    int count = readKept(position, into, offset, length);
    position += Math.max(0, count);
    return count;
  }

  private int readKept(int at, byte[] into, int offset, int length) throws IOException {
    if (at == kept && kept < KEPT && !ended) {
      if (kept == start.length) {
        start = Arrays.copyOf(start, 2 * kept);
      }
      int count = in.read(start, kept, start.length - kept);
      ended = count < 0;
      kept += Math.max(0, count);
    }
    int count = Math.min(length, kept - at);
    System.arraycopy(start, at, into, offset, count);
    return count == 0 && (ended || at == KEPT) ? -1 : count;
  }
}
