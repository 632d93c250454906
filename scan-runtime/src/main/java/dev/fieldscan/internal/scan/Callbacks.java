package dev.fieldscan.internal.scan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.SyntaxErrors;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.reader.JsonReader;
import java.util.function.Consumer;

/** Runs a user's callback on one value, and acts on its call of {@code JsonReader.stop}. */
public final class Callbacks {
  private Callbacks() {}

  /** Runs a callback inside a fence, and returns whether it stopped its scan. */
  public static boolean call(JsonReader reader, Consumer<JsonReader> callback) {
    Cursor c = cursorOf(reader);
    // Only these bytes cannot start a value: the callback may parse other syntax itself.
    int first = c.toValue("a value");
    if (first == ',' || first == '}' || first == ']') {
      throw SyntaxErrors.unexpected(c, 0, "a value");
    }
    int level = c.depth;
    int outerFence = Fence.raise(c);
    boolean inCallback = enterCode(c, true);
    boolean outerRequest = c.scan().stopRequested;
    c.scan().stopRequested = false;
    try {
      callback.accept(reader);
      // Only a view's scan may leave the rest unread; a reader must end up after the value.
      c.scan().abandoned |= c.scan().stopRequested && c.scan().scanningView;
      EarlyStop.finish(c, level);
      return c.scan().stopRequested;
    } catch (Exception e) {
      DecoderErrors.blame(c, level, e);
      if (e instanceof FieldException error && !c.locator().origins.isOwn(error)) {
        c.locator().origins.letPass(error);
      }
      throw e;
    } finally {
      Fence.lower(c, outerFence);
      enterCode(c, inCallback);
      c.scan().stopRequested = outerRequest;
    }
  }

  /** Records whether the innermost scan is of a view or a reader, and returns the old setting. */
  static boolean enterScan(Cursor c, boolean ofView) {
    boolean was = c.scan().scanningView;
    c.scan().scanningView = ofView;
    return was;
  }

  /** Records whether the running code is a callback, and returns the old setting. */
  static boolean enterCode(Cursor c, boolean isCallback) {
    boolean was = c.scan().inCallback;
    c.scan().inCallback = isCallback;
    return was;
  }
}
