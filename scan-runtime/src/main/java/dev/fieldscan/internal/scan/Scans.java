package dev.fieldscan.internal.scan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.StackReserve;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.util.function.Function;

/** Begins and ends a whole scan: that of a view, or that of a reader's next value. */
public final class Scans {
  private Scans() {}

  /**
   * Runs a scan. A view is opened, checked to its end as its options say, and closed. Of a reader
   * the next value is scanned, and the reader is left after it, after a field error too.
   */
  public static <T> T run(JsonSource in, Function<JsonReader, T> body) {
    return in instanceof JsonReader reader
        ? ofNextValue(reader, body)
        : ofView(((JsonView) in).reader(), body);
  }

  /**
   * Consumes a string and returns a view of its text, with the reader's options but all checked.
   */
  public static JsonView embedded(JsonReader reader) {
    return JsonView.of(reader.nextString()).with(Readers.checked(cursorOf(reader).options, false));
  }

  /** Scans the root value of a reader that was just opened, checks what follows, and closes it. */
  public static <T> T ofView(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = cursorOf(reader);
    try {
      EarlyStop.allow(c);
      Callbacks.enterScan(c, true);
      T result = Fence.confine(reader, body);
      checkEnd(c);
      return result;
    } catch (StackOverflowError e) {
      throw outOfStack(c, 0, e);
    } finally {
      c.close();
    }
  }

  /**
   * Prepares a new cursor, whose root value is next, for the callbacks and decoders of a view's
   * scan.
   */
  public static void beginView(Cursor c) {
    Callbacks.enterScan(c, true);
    Fence.raise(c);
  }

  /** Checks that nothing follows the root value, unless the scan need not read that far. */
  public static void checkEnd(Cursor c) {
    if (!c.options.trusted() && !c.scan().abandoned && (c.pos < c.limit || c.window != null)) {
      c.settle();
    }
  }

  /** Scans the next value, and leaves the cursor after it: the caller goes on reading. */
  private static <T> T ofNextValue(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = cursorOf(reader);
    c.toValue("a value");
    // On chunked input, wait for the whole value: callbacks cannot be undone and run again.
    Skipping.awaitValue(c);
    int level = c.depth;
    boolean outermost = !c.isScanning();
    boolean outerScansView = Callbacks.enterScan(c, false);
    int outerStop = EarlyStop.suspend(c);
    try {
      return Fence.confine(reader, body);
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
