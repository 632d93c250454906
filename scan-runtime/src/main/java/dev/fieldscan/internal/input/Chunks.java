package dev.fieldscan.internal.input;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Bytes that are pushed in. Each chunk is copied, and let go once it has been read. */
public final class Chunks implements Source {
  private final Deque<ByteBuffer> waiting = new ArrayDeque<>();
  private boolean ended;

  /** Takes the chunk's remaining bytes, moving its position to its limit. */
  public void feed(ByteBuffer chunk) {
    if (ended) {
      throw new IllegalStateException("the input has ended: nothing more can be fed");
    }
    if (chunk.hasRemaining()) {
      waiting.add(ByteBuffer.allocate(chunk.remaining()).put(chunk).flip());
    }
  }

  public void end() {
    ended = true;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    ByteBuffer chunk = waiting.peek();
    if (chunk == null) {
      return ended ? END : STARVED;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(into, offset, count);
    if (!chunk.hasRemaining()) {
      waiting.remove();
    }
    return count;
  }
}
