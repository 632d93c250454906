package dev.fieldscan.testing;

import java.io.IOException;
import java.io.StringReader;
import java.util.SplittableRandom;

/** A reader that gives a few characters a read, as {@link ShortReads} gives bytes. */
public final class ShortTextReads extends StringReader {
  private final SplittableRandom sizes;
  private final int most;

  /** Gives between one and {@code most} characters a read, the same way each time for a text. */
  public ShortTextReads(String text, int most) {
    super(text);
    this.sizes = new SplittableRandom(text.length());
    this.most = most;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    return super.read(into, offset, Math.min(length, 1 + sizes.nextInt(most)));
  }
}
