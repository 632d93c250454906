package dev.fieldscan.internal.scan;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.StackReserve;
import dev.fieldscan.internal.read.Skipping;
import java.util.function.Function;

/** Begins and ends a whole scan: that of a view, or that of a reader's next value. */
public final class Scans {
  private Scans() {}

  /** Scans the root value of a cursor that was just opened, checks what follows, and closes it. */
  public static <R, T> T ofView(Cursor c, R reader, Function<R, T> body) {
    try {
      EarlyStop.allow(c);
      Callbacks.enterScan(c, true);
      T result = Fence.confine(c, reader, body);
      checkEnd(c);
      return result;
    } catch (StackOverflowError e) {
      throw outOfStack(c, 0, e);
    } finally {
      c.close();
    }
  }

  /** Checks that nothing follows the root value, unless the scan need not read that far. */
  public static void checkEnd(Cursor c) {
    if (!c.options.trusted() && !c.abandoned && (c.pos < c.limit || c.window != null)) {
      c.settle();
    }
  }

  /** Scans the next value, and leaves the cursor after it: the caller goes on reading. */
  public static <R, T> T ofNextValue(Cursor c, R reader, Function<R, T> body) {
    c.toValue("a value");
    // On chunked input, wait for the whole value: callbacks cannot be undone and run again.
    Skipping.awaitValue(c);
    int level = c.depth;
    boolean outermost = c.fence == Cursor.NONE;
    boolean outerScansView = Callbacks.enterScan(c, false);
    int outerStop = EarlyStop.suspend(c);
    try {
      return Fence.confine(c, reader, body);
    } catch (FieldException e) {
      try {
        EarlyStop.finish(c, level);
      } catch (JsonException later) {
        c.breakWith(later);
      }
      throw e;
    } catch (StackOverflowError e) {
      if (outermost) {
        throw outOfStack(c, level, e);
      }
      throw e;
    } finally {
      Callbacks.enterScan(c, outerScansView);
      EarlyStop.resume(c, outerStop);
    }
  }

  /**
   * Turns a stack overflow in deeply nested input into a limit error; in shallow input it is
   * rethrown. This is needed for a decoder whose frames are so large that {@link StackReserve} does
   * not stop it in time. The overflow may have interrupted any update of the cursor, so the error's
   * path goes only as far as the scan's own level.
   */
  public static RuntimeException outOfStack(Cursor c, int level, StackOverflowError e) {
    if (c.depth < 64) {
      throw e;
    }
    return c.breakWith(StackReserve.exhausted(c.locator().locate(c, level, c.base + c.pos)));
  }
}
