package dev.fieldscan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.List;

/** Makes a document of any length without holding it. */
public final class RepeatedBytes extends InputStream {
  private final byte[] block;
  private long left;
  private int at;

  private RepeatedBytes(String unit, long times) {
    int length = unit.getBytes(UTF_8).length;
    this.block = unit.repeat(1 + 16_384 / length).getBytes(UTF_8);
    this.left = length * times;
  }

  /** Returns a stream of the head, the unit so many times, and the tail. */
  public static InputStream between(String head, String unit, long times, String tail) {
    return new SequenceInputStream(
        Collections.enumeration(
            List.of(
                new ByteArrayInputStream(head.getBytes(UTF_8)),
                new RepeatedBytes(unit, times),
                new ByteArrayInputStream(tail.getBytes(UTF_8)))));
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (left == 0) {
      return -1;
    }
    int count = (int) Math.min(left, Math.min(length, block.length - at));
    System.arraycopy(block, at, into, offset, count);
    at = (at + count) % block.length;
    left -= count;
    return count;
  }
}
