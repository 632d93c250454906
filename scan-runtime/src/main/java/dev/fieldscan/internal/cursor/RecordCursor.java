package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.reader.JsonOptions;
import java.nio.charset.Charset;

/** A cursor over one record of a larger input, such as a line, and then over the next. */
public final class RecordCursor extends Cursor {
  public final RecordSource source;

  public RecordCursor(JsonOptions options, RecordSource source) {
    super(options, NO_BYTES, 0, 0, 0);
    this.source = source;
    extent = source.extent();
  }

  /** Starts afresh, however the last record ended. */
  public void open(byte[] bytes, int from, int to, long offsetOfIndexZero, boolean callers) {
    callersBytes = callers;
    buf = bytes;
    pos = from;
    limit = to;
    base = offsetOfIndexZero;
    state = START;
    depth = 0;
    after = AFTER_ROOT;
    member = NONE;
    comment = NO_COMMENT;
    holds = 0;
    isLent = source.isInWindow();
    locator = null;
    scan().beginRecord();
  }

  @Override
  LineColumnCounter newCounter() {
    return source.counter();
  }

  @Override
  public Charset charset() {
    return source.charset();
  }

  @Override
  boolean followsMultiByteText(int index) {
    return super.followsMultiByteText(index) || source.followsMultiByteText();
  }
}
