package dev.fieldscan.reader;

import dev.fieldscan.internal.input.Ruler;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root values in what a chunked reader is fed. Each byte is checked once, as it arrives,
 * so a fault is known at once, and the scan of a record never has to wait halfway.
 */
final class FedRecords implements Origin {
  private final Cursor fed;
  private final JsonReader record;

  /** Whether a record has begun, and is held while its end is waited for. */
  private boolean begun;

  private long start;

  FedRecords(Cursor fed) {
    this.fed = fed;
    this.record = new JsonReader(Cursor.forRecords(fed.options, this));
  }

  /** Returns a reader of the next record, or null if no whole one is there. */
  @Nullable JsonReader next() {
    fed.peeking = true;
    try {
      if (!begun) {
        if (!fed.nextDocument()) {
          return null;
        }
        fed.settle();
        fed.mark();
        start = fed.valueStart;
        begun = true;
      }
      Skipping.checked(fed, 0);
    } catch (Lexer.Starved e) {
      return null;
    } finally {
      fed.peeking = false;
    }
    begun = false;
    fed.release();
    int from = (int) (start - fed.base);
    fed.checkSize(from, fed.pos);
    record.cursor.openRecord(fed.buf, from, fed.pos, fed.base);
    return record;
  }

  @Override
  public Ruler ruler() {
    return fed.trail().rulerAt(fed, start);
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
