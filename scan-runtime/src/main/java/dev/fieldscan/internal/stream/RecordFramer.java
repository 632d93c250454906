package dev.fieldscan.internal.stream;

import dev.fieldscan.internal.cursor.ChunkedCursor;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.RecordSource;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.read.Skipping;
import java.nio.charset.Charset;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root values in what a chunked reader is fed. Each byte is checked once, as it arrives,
 * so a fault is known at once, and the scan of a record never has to wait halfway.
 */
public final class RecordFramer<R> implements RecordSource {
  private final ChunkedCursor fed;
  private final Cursor record;
  private final R reader;

  /** Whether a record has begun, and is held while its end is waited for. */
  private boolean begun;

  private long start;

  public RecordFramer(ChunkedCursor fed, Function<Cursor, R> readerOf) {
    this.fed = fed;
    record = Cursor.forRecords(fed.options, this, false);
    reader = readerOf.apply(record);
  }

  /** Returns a reader of the next record, or null if no whole one is there. */
  public @Nullable R next() {
    if (!Boolean.TRUE.equals(fed.ifFed(c -> passRecord()))) {
      return null;
    }
    begun = false;
    fed.release();
    int from = (int) (start - fed.base);
    fed.checkSize(from, fed.pos);
    record.openRecord(fed.buf, from, fed.pos, fed.base, false);
    return reader;
  }

  /** Goes on through the record that has begun, or the next; returns false at the input's end. */
  private boolean passRecord() {
    if (!begun) {
      if (!fed.nextDocument()) {
        return false;
      }
      fed.settle();
      fed.mark();
      start = fed.valueStart;
      begun = true;
    }
    Skipping.checked(fed, 0);
    return true;
  }

  @Override
  public LineColumnCounter counter() {
    return fed.locator().counterAt(fed, start);
  }

  @Override
  public Charset charset() {
    return fed.charset();
  }

  @Override
  public boolean isInWindow() {
    return true;
  }
}
