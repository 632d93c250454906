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
    // A value of any other first byte may be one for the callback's own parser.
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
      // The scan of a reader still has to leave that after its value.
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

  /** Says whether the innermost scan is now that of a view, and returns whether it was. */
  static boolean enterScan(Cursor c, boolean ofView) {
    boolean was = c.scanningView;
    c.scanningView = ofView;
    return was;
  }

  /** Says whether the code that now reads is a callback, and returns whether it was. */
  static boolean enterCode(Cursor c, boolean isCallback) {
    boolean was = c.inCallback;
    c.inCallback = isCallback;
    return was;
  }
}
