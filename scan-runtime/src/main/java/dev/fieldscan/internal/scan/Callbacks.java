package dev.fieldscan.internal.scan;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.SyntaxErrors;
import java.util.function.Consumer;

/** Runs a user's callback on one value, and owns what {@code JsonReader.stop} does. */
public final class Callbacks {
  private Callbacks() {}

  /** Runs a callback inside a fence, and returns whether it stopped its scan. */
  public static <R> boolean call(Cursor c, R reader, Consumer<R> callback) {
    // Only these bytes cannot start a value: the callback may parse other syntax itself.
    int first = c.toValue("a value");
    if (first == ',' || first == '}' || first == ']') {
      throw SyntaxErrors.unexpected(c, 0, "a value");
    }
    int level = c.depth;
    int outerFence = Fence.raise(c);
    boolean inCallback = enterCode(c, true);
    boolean outerRequest = c.stopRequested;
    c.stopRequested = false;
    try {
      callback.accept(reader);
      // Only a view's scan may leave the rest unread; a reader must end up after the value.
      c.abandoned |= c.stopRequested && c.scanningView;
      EarlyStop.finish(c, level);
      return c.stopRequested;
    } catch (Exception e) {
      DecoderErrors.blame(c, level, e);
      if (e instanceof FieldException error && !c.locator().origins.isOwn(error)) {
        c.locator().origins.letPass(error);
      }
      throw e;
    } finally {
      Fence.lower(c, outerFence);
      enterCode(c, inCallback);
      c.stopRequested = outerRequest;
    }
  }

  /** Ends the innermost scan when the running callback returns. */
  public static void requestStop(Cursor c) {
    if (!c.inCallback) {
      throw new IllegalStateException("only a callback of Json.scan can stop a scan");
    }
    c.stopRequested = true;
  }

  /** Records whether the innermost scan is of a view or a reader, and returns the old setting. */
  static boolean enterScan(Cursor c, boolean ofView) {
    boolean was = c.scanningView;
    c.scanningView = ofView;
    return was;
  }

  /** Records whether the running code is a callback, and returns the old setting. */
  static boolean enterCode(Cursor c, boolean isCallback) {
    boolean was = c.inCallback;
    c.inCallback = isCallback;
    return was;
  }
}
