package dev.fieldscan.internal.input;

import dev.fieldscan.internal.skip.TextSpans;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The part of a source that is in memory: {@code bytes()} from 0 to {@code limit()}, as UTF-8. */
public final class Window {
  /** The bytes kept behind the reader, for an error's excerpt. */
  public static final int CONTEXT = 48;

  /**
   * How much of an input's start is searched for non-ASCII text as it is dropped, so that a short
   * input gets the same advice on bad bytes however it is read. To search all would cost a pass.
   */
  public static final int SEARCHED_START = 16 * 1024;

  public static final int FIRST_SIZE = 4096;
  private static final int STEADY_SIZE = 64 * 1024;
  private static final int LONG_INPUT = 64 * 1024;
  static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final int SMALLEST_DROP = 16;

  private final Decoding source;
  private final int mostBytes;
  private final TextSpans spans = new TextSpans();
  private byte[] bytes;
  private int limit;
  private boolean ended;

  /**
   * The total of the latest consecutive reads that each filled all the room offered. A large total
   * means that the source has data ready, and that a larger window would save refills.
   */
  private long eagerBytes;

  /** Creates a window that has room to keep {@code mostKept} bytes, and to read past them. */
  public Window(Decoding source, int mostKept) {
    this(source, mostKept, new byte[FIRST_SIZE], 0);
  }

  /** As the other, on an array that holds the first bytes already. */
  public Window(Decoding source, int mostKept, byte[] first, int count) {
    bytes = first;
    limit = count;
    this.source = source;
    this.mostBytes = (int) Math.min(LARGEST_ARRAY, (long) mostKept + STEADY_SIZE);
  }

  public byte[] bytes() {
    return bytes;
  }

  public int limit() {
    return limit;
  }

  public TextSpans spans() {
    return spans;
  }

  public boolean ended() {
    return ended;
  }

  public Charset charset() {
    return source.charset();
  }

  /**
   * Returns how many bytes to drop before the next fill, given the first that is still needed. No
   * byte is moved more often than a constant number of times, and a CRLF is never split.
   */
  public int droppable(int keep) {
    int count = keep - CONTEXT;
    if (count < SMALLEST_DROP || (count < limit - keep && limit < bytes.length)) {
      return 0;
    }
    return bytes[count] == '\n' && bytes[count - 1] == '\r' ? count - 1 : count;
  }

  /** Drops the first {@code count} bytes, and shrinks the array if a long value grew it. */
  public void drop(int count) {
    spans.clear(count);
    limit -= count;
    byte[] old = bytes;
    if (old.length > 16 * STEADY_SIZE && limit < STEADY_SIZE / 2) {
      bytes = new byte[STEADY_SIZE];
    }
    System.arraycopy(old, count, bytes, 0, limit);
  }

  /** Reads once. Returns the count, {@link Source#STARVED} or {@link Source#END}. */
  public int fill() {
    boolean cramped = limit > bytes.length - bytes.length / 4;
    // Only a long input gains more from fewer refills than a large window costs to make.
    boolean eager = eagerBytes > (bytes.length == FIRST_SIZE ? 0 : LONG_INPUT);
    if ((cramped || (eager && bytes.length < STEADY_SIZE)) && bytes.length < mostBytes) {
      long size = bytes.length * (bytes.length < STEADY_SIZE ? 4L : 2L);
      bytes = Arrays.copyOf(bytes, (int) (size > mostBytes - STEADY_SIZE / 2 ? mostBytes : size));
    }
    // A bounded read keeps what was just read in the cache, and a channel's own buffer small.
    int room = Math.min(bytes.length - limit, STEADY_SIZE);
    int count = source.read(bytes, limit, room);
    eagerBytes = count == room ? eagerBytes + count : 0;
    if (count == Source.END) {
      close();
    } else {
      limit += count;
    }
    return count;
  }

  /** Ends the input, and closes it if the library opened it. */
  public void close() {
    if (!ended) {
      ended = true;
      source.close();
    }
  }
}
