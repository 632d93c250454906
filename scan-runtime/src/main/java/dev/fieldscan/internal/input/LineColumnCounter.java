package dev.fieldscan.internal.input;

import dev.fieldscan.error.Location;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.LineCount;
import dev.fieldscan.internal.skip.TextSpans;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines and columns on demand. It measures from the last place asked for, so that many errors
 * in one input cost one pass over it. An offset is an index into the bytes plus their base.
 */
public final class LineColumnCounter {
  private long originOffset;
  private long originColumn;
  private long offset;
  private long line;
  private long column;
  private @Nullable JoinedLines joined;

  /** Starts at the first byte that is in memory, whose offset, line and column are given. */
  public LineColumnCounter(long offset, long line, long column) {
    this.originOffset = offset;
    this.originColumn = column;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }

  /** As the other, for a record that may have been joined from several lines. */
  public LineColumnCounter(long offset, long line, long column, @Nullable JoinedLines joined) {
    this(offset, line, column);
    this.joined = joined;
  }

  /** Returns the location of the offset that the counter was last moved to. */
  public Location locate(String path, long target, String excerpt) {
    var counted = new Location(path, target, line, column, excerpt);
    return joined == null ? counted : joined.inInput(counted);
  }

  /** Returns the offset of the first byte that can still be measured. */
  public long origin() {
    return originOffset;
  }

  public long line() {
    return line;
  }

  public long column() {
    return column;
  }

  /**
   * Counts up to {@code target} and makes it the first byte that can be measured. Called before the
   * window drops the bytes in front of it.
   */
  public void forgetBefore(byte[] b, long base, long target, @Nullable TextSpans spans) {
    moveTo(b, base, target, spans);
    originOffset = offset;
    originColumn = column;
  }

  /** Makes {@link #line} and {@link #column} those of the byte at {@code target}. */
  public void moveTo(byte[] b, long base, long target, @Nullable TextSpans spans) {
    for (int span = 0; spans != null && span < spans.count(); span++) {
      long from = base + spans.from(span);
      if (from >= offset && from < target) {
        measureTo(b, base, from);
        column += spans.codePoints(span);
        offset = base + spans.to(span);
      }
    }
    measureTo(b, base, target);
  }

  private void measureTo(byte[] b, long base, long target) {
    int origin = (int) (originOffset - base);
    int to = (int) (Math.max(target, originOffset) - base);
    int low = Math.min(to, (int) (offset - base));
    int high = Math.max(to, (int) (offset - base));
    // The LF of a CRLF takes no room: its line end was counted at the CR.
    if (low > origin && low < high && b[low] == '\n' && b[low - 1] == '\r') {
      low++;
    }
    int direction = to == high ? 1 : -1;
    int rest = Kernel.ACTIVE.printableEnd(b, low, high);
    int lineEnds = rest == high ? 0 : Kernel.ACTIVE.lineEnds(b, rest, high);
    line += (long) direction * lineEnds;
    if (lineEnds == 0) {
      int more = rest == high ? 0 : Kernel.ACTIVE.codePoints(b, rest, high);
      column += (long) direction * (rest - low + more);
    } else {
      int start = LineCount.lineStart(b, origin, to);
      column = (start == origin ? originColumn : 1) + Kernel.ACTIVE.codePoints(b, start, to);
    }
    offset = base + to;
  }
}
