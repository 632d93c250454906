package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a pass has come with one value that takes more than a single decoder to read. */
abstract class Visit {
  /** Stands in for the key of a value that only a duplicate of a key above it can replace. */
  private static final Object KEY_ABOVE = new Object();

  final Pass pass;

  @SuppressWarnings("NullAway.Init") // Set by begin.
  Node node;

  @Nullable Visit outer;

  /** The latest visit inside this one. */
  @Nullable Visit inner;

  /** The errors that wait for the end of this value. */
  @Nullable Faults faults;

  /** The key of the current member, if the duplicate rule applies to it. */
  @Nullable String trackedKey;

  /** Whether a later duplicate of a key above may replace this value. */
  private boolean replaceable;

  /** The reader's depth between two steps. */
  private int readerDepth;

  Visit(Pass pass) {
    this.pass = pass;
  }

  /** Starts on a value, inside it if it is read as a container. A visit may be used again. */
  final void begin(@Nullable Visit outer, Node node) {
    this.outer = outer;
    this.node = node;
    faults = null;
    trackedKey = null;
    readerDepth = pass.reader.depth();
    if (outer != null) {
      outer.inner = this;
      replaceable = outer.replaceable || outer.trackedKey != null;
    }
    start();
  }

  abstract void start();

  /** Has the pass read the next wanted part, or reads to the value's end and returns false. */
  abstract boolean step();

  /** Deals with the routes that the value had nothing for, and returns the required ones. */
  abstract @Nullable List<Integer> finish();

  /** Lets go of what it holds of the input. */
  void release() {}

  /**
   * Keeps an error of the latest step for the end, and skips the rest of that step's value.
   *
   * @throws FieldException if the error cannot wait
   */
  final void postpone(FieldException error) {
    // Under LAST, below a key that may recur, the scan goes on, so that callbacks see every
    // occurrence.
    Object waitsFor = trackedKey == null && replaceable ? KEY_ABOVE : trackedKey;
    faults = ScanSupport.recover(pass.reader, readerDepth, faults, waitsFor, error);
  }
}
