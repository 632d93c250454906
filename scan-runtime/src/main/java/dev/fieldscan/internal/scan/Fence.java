package dev.fieldscan.internal.scan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.RecordCursor;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.reader.JsonReader;
import java.util.function.Function;

/**
 * Keeps a caller's code to the one value that it was given. Inside a fence, the cursor reports the
 * end of the input once that value has been read.
 */
public final class Fence {
  private Fence() {}

  /** Runs a scan or a decoder on the next value, and skips what it leaves of that. */
  public static <T> T confine(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = cursorOf(reader);
    c.toValue("a value");
    int level = c.depth;
    int outer = raise(c);
    boolean inCallback = Callbacks.enterCode(c, false);
    try {
      T result = body.apply(reader);
      EarlyStop.finish(c, level);
      return result;
    } catch (JsonException e) {
      DecoderErrors.blame(c, level, e);
      throw outer == Cursor.NONE && c instanceof RecordCursor ? DecoderErrors.placed(c, e) : e;
    } catch (Exception e) {
      DecoderErrors.blame(c, level, e);
      throw e;
    } finally {
      lower(c, outer);
      Callbacks.enterCode(c, inCallback);
    }
  }

  /** Confines reading to the current value, and returns the previous fence for {@link #lower}. */
  public static int raise(Cursor c) {
    int outer = c.scan().fence;
    c.scan().fence = c.depth;
    return outer;
  }

  public static void lower(Cursor c, int outer) {
    c.scan().fence = outer;
  }
}
