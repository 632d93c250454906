package dev.fieldscan.internal.input;

import dev.fieldscan.internal.token.Utf8;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Bytes that are pushed in. Each chunk is copied, and let go once it has been read. */
public final class Chunks implements Source {
  private final Deque<ByteBuffer> waiting = new ArrayDeque<>();
  private boolean ended;
  private boolean hadBytes;
  private boolean hadText;

  /** The high surrogate that ended the latest text, or nothing. */
  private String half = "";

  /** Takes the chunk's remaining bytes, moving its position to its limit. */
  public void feed(ByteBuffer chunk) {
    checkOpen();
    if (chunk.hasRemaining()) {
      hadBytes = true;
      if (!half.isEmpty()) {
        queue(Utf8.encode(takeHalf()));
      }
      waiting.add(ByteBuffer.allocate(chunk.remaining()).put(chunk).flip());
    }
  }

  /** Takes text, as UTF-8. A high surrogate at its end waits for the other half. */
  public void feed(String text) {
    checkOpen();
    hadText |= !text.isEmpty();
    String all = takeHalf().concat(text);
    int end = all.length();
    if (end > 0 && Character.isHighSurrogate(all.charAt(end - 1))) {
      half = all.substring(--end);
    }
    queue(Utf8.encode(all.substring(0, end)));
  }

  private void checkOpen() {
    if (ended) {
      throw new IllegalStateException("the input has ended: nothing more can be fed");
    }
  }

  private String takeHalf() {
    String taken = half;
    half = "";
    return taken;
  }

  private void queue(byte[] bytes) {
    if (bytes.length > 0) {
      waiting.add(ByteBuffer.wrap(bytes));
    }
  }

  public boolean hadBytes() {
    return hadBytes;
  }

  @Override
  public boolean isText() {
    return hadText;
  }

  public void end() {
    queue(TextSource.encode(takeHalf()));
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
