package dev.fieldscan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells how far it has been read, and when it is about to wait for more. */
final class WatchedInput extends BlockInput {
  private final InputStream in;
  private final Runnable beforeWaiting;
  private final LongConsumer onProgress;
  private long position;

  WatchedInput(InputStream in, Runnable beforeWaiting, LongConsumer onProgress) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
    this.onProgress = onProgress;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (mayWait()) {
      beforeWaiting.run();
    }
    int count = in.read(bytes, offset, length);
    if (count > 0) {
      position += count;
      onProgress.accept(position);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean mayWait() {
    try {
      return in.available() == 0;
    } catch (IOException unknown) {
      return true;
    }
  }
}
