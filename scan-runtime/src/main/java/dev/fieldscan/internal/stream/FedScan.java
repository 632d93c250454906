package dev.fieldscan.internal.stream;

import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ResumingCursor;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;

/** The input of one scan whose document is pushed in chunks. It waits when they run out. */
public final class FedScan {
  public final ResumingCursor cursor;
  public final JsonReader reader;

  /** The level of the value that is being waited for, and so is held; or NONE. */
  private int awaited = Cursor.NONE;

  /** The offset of the latest value that has arrived whole. */
  private long whole = -1;

  public FedScan(JsonOptions options) {
    cursor = new ResumingCursor(options);
    reader = Readers.readerOf(cursor);
    Fence.raise(cursor);
  }

  /** Finishes what ran dry the last time, and then runs some reads until they end or run dry. */
  public void whileFed(Runnable reads) {
    cursor.ifFed(
        c -> {
          cursor.resume(Skipping::checked);
          finishWaiting();
          reads.run();
          return c;
        });
  }

  /** Returns only if the next value has arrived whole, and is valid. */
  public void awaitValue() {
    if (cursor.valueStart != whole) {
      awaited = cursor.mark();
      Skipping.value(cursor);
      finishWaiting();
    }
  }

  private void finishWaiting() {
    if (awaited != Cursor.NONE) {
      cursor.reset(awaited);
      cursor.release();
      awaited = Cursor.NONE;
      whole = cursor.valueStart;
    }
  }

  /** Skips the current value, unless it has been read. */
  public void passCurrentValue() {
    if (cursor.state != cursor.after && cursor.settle() == Cursor.VALUE) {
      Skipping.value(cursor);
    }
  }

  /** Checks that nothing follows the document. */
  public void checkEnd() {
    Fence.lower(cursor, Cursor.NONE);
    cursor.settle();
  }
}
