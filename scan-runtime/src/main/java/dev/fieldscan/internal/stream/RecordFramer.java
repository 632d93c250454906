package dev.fieldscan.internal.stream;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.ChunkedCursor;
import dev.fieldscan.internal.cursor.RecordCursor;
import dev.fieldscan.internal.cursor.RecordSource;
import dev.fieldscan.internal.cursor.RootValues;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.reader.JsonReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root values in what a chunked reader is fed. Each byte is checked once, as it arrives,
 * so a fault is known at once, and the scan of a record never has to wait halfway.
 */
public final class RecordFramer implements RecordSource {
  private final ChunkedCursor fed;
  private final RecordCursor record;
  private final JsonReader reader;

  /** Whether the start of a record has arrived but not its end. Its bytes stay in the window. */
  private boolean begun;

  private long start;

  private RecordFramer(ChunkedCursor fed) {
    this.fed = fed;
    record = new RecordCursor(fed.options, this);
    reader = Readers.readerOf(record);
  }

  /** Returns the framer of a chunked reader, which must be read in no other way. */
  public static RecordFramer of(JsonReader chunked) {
    if (!(cursorOf(chunked) instanceof ChunkedCursor fed)) {
      throw new IllegalStateException("only a reader from JsonReader.chunked can be fed");
    }
    if (fed.framer == null) {
      fed.framer = new RecordFramer(fed);
    }
    return (RecordFramer) fed.framer;
  }

  /** Returns a reader of the next record, or null if no whole one is there. */
  public @Nullable JsonReader next() {
    if (!Boolean.TRUE.equals(fed.ifFed(c -> passRecord()))) {
      return null;
    }
    begun = false;
    fed.release();
    int from = (int) (start - fed.base);
    fed.checkSize(from, fed.pos);
    record.open(fed.buf, from, fed.pos, fed.base, false);
    return reader;
  }

  /**
   * Skips to the end of the record that has begun, or else of the next one. Returns false at the
   * end of the input.
   */
  private boolean passRecord() {
    if (!begun) {
      if (!RootValues.next(fed)) {
        return false;
      }
      RootValues.check(fed);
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

  /** Never asked: bad bytes are found before their record is handed out. */
  @Override
  public boolean followsMultiByteText() {
    return false;
  }

  @Override
  public boolean isInWindow() {
    return true;
  }
}
