package dev.fieldscan.testing;

import java.io.ByteArrayInputStream;
import java.util.SplittableRandom;

/** A stream that gives a few bytes a read, so that every token comes to lie on a window's edge. */
public final class ShortReads extends ByteArrayInputStream {
  private final SplittableRandom sizes;
  private final int most;

  /** Gives between one and {@code most} bytes a read, the same way each time for given bytes. */
  public ShortReads(byte[] bytes, int most) {
    super(bytes);
    this.sizes = new SplittableRandom(bytes.length);
    this.most = most;
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) {
    return super.read(into, offset, Math.min(length, 1 + sizes.nextInt(most)));
  }

  @Override
  public synchronized int available() {
    return 0;
  }
}
