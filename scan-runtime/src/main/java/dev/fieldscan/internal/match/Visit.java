package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.scan.PendingErrors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The progress of a {@link Pass} through one value that a single decoder cannot read: an object, an
 * array, a value that is read several times, or one with a choice among fallbacks.
 */
abstract class Visit extends Children {

  final Pass pass;

  @Nullable Visit outer;

  /** The visit of the latest value inside this one, kept for reuse. */
  @Nullable Visit inner;

  /** The errors that wait for the end of this value. */
  @Nullable PendingErrors faults;

  /** The reader's depth between two steps. */
  int readerDepth;

  Visit(Pass pass) {
    super(pass.c);
    this.pass = pass;
  }

  /**
   * Starts on a value. For an object or array, the reader has passed the opening bracket already. A
   * visit that has ended may be begun again.
   */
  final void begin(@Nullable Visit outer, Node node) {
    // A visit that is begun again for the next element has these already, and a store costs more.
    if (this.outer != outer || this.node != node) {
      this.outer = outer;
      this.node = node;
      if (outer != null) {
        outer.inner = this;
      }
    }
    faults = null;
    branch = -1;
    readerDepth = c.depth;
    start();
  }

  /** Returns the key of the current member, if the duplicate rule applies to it. */
  @Nullable String trackedKey() {
    return null;
  }

  /** Returns whether a later duplicate of a key above may replace this value. */
  private boolean isReplaceable() {
    for (Visit above = outer; above != null; above = above.outer) {
      if (above.trackedKey() != null) {
        return true;
      }
    }
    return false;
  }

  abstract void start();

  /**
   * Reads or starts the next wanted part of the value and returns true. If there is none, it reads
   * to the value's end and returns false.
   */
  abstract boolean step();

  /** Records the routes that had no match in the value. Returns the required ones, or null. */
  abstract @Nullable List<Integer> finish();

  /** Releases the input that this visit has kept in the window, if any. */
  void release() {}

  /**
   * Keeps an error of the latest step for the end, and skips the rest of that step's value.
   *
   * @throws FieldException if the error cannot wait
   */
  final void postpone(FieldException error) {
    // Under LAST, below a key that may recur, the scan goes on, so that callbacks see every
    // occurrence.
    String key = trackedKey();
    Object waitsFor = key == null && isReplaceable() ? PendingErrors.KEY_ABOVE : key;
    faults = PendingErrors.recover(c, readerDepth, faults, waitsFor, error);
  }
}
