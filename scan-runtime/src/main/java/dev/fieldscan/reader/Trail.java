package dev.fieldscan.reader;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.Ruler;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a cursor's offsets into paths and locations. A cursor knows its open keys and values by
 * offset alone, so before the window drops one, its text and position are pinned here.
 */
final class Trail {
  /** A place whose bytes have left the window. Pins are reused, so skipping allocates nothing. */
  private static final class Pin {
    long offset = -1;
    long line;
    long column;
    byte[] text = new byte[2 * Window.CONTEXT];
    int at;
    int length;
  }

  /** In an error's path, keys are cut short once it is this long, so that errors stay cheap. */
  private static final int LONG_PATH = 4096;

  private static final int SHORTENED_KEY = 32;

  private final Ruler ruler;

  /** Two for each level: its key, then its value. */
  private List<Pin> pins = new ArrayList<>();

  private @Nullable RuntimeException failure;

  /** Shared with the trails of copies, as is the ruler. */
  private OwnErrors ownErrors = new OwnErrors();

  /** For each exception that came from a caller's code, the value which that was reading. */
  private @Nullable Map<Throwable, Location> blames;

  /** An error about some other input that a callback has thrown, and that must not wait. */
  @Nullable FieldException foreign;

  /** Where an escaped key is spelled out to be matched. */
  byte[] keyBytes = new byte[0];

  Trail(Ruler ruler) {
    this.ruler = ruler;
  }

  /** Returns a trail for a fork. Its input is all in hand, so the shared pins change no more. */
  Trail copy() {
    var copy = new Trail(ruler);
    copy.ownErrors = ownErrors;
    copy.pins = pins;
    copy.failure = failure;
    return copy;
  }

  boolean isOwn(JsonException error) {
    return ownErrors.contains(error);
  }

  void blame(Throwable thrown, Location value) {
    if (blames == null) {
      blames = new WeakHashMap<>();
    }
    blames.put(thrown, value);
  }

  @Nullable Location blamed(Throwable thrown) {
    return blames == null ? null : blames.get(thrown);
  }

  void setFailure(RuntimeException failure) {
    this.failure = failure;
  }

  /** Returns what a broken cursor throws. */
  RuntimeException failure() {
    return failure != null ? failure : new IllegalStateException("the reader is closed");
  }

  /** Pins what the levels up to {@code top} still need of the bytes before an offset. */
  void keepBefore(Cursor c, int top, long offset) {
    for (int level = 0; level <= top; level++) {
      long key = c.memberAt(level);
      if (c.isObjectAt(level) && key >= c.base && key < offset) {
        int index = (int) (key - c.base);
        pin(c, 2 * level, index, LongStrings.pass(c.buf, index + 1, c.limit));
      }
      long value = c.valueStartAt(level);
      if (value >= c.base && value < offset) {
        pin(c, 2 * level + 1, (int) (value - c.base), 0);
      }
    }
    limitLongKeys(c, top);
    ruler.forgetBefore(c.buf, c.base, offset, c.spans());
  }

  /**
   * Lets go of long keys that are no longer open, and holds the open ones to the limit together.
   */
  private void limitLongKeys(Cursor c, int top) {
    long held = 0;
    for (int level = 0; 2 * level < pins.size(); level++) {
      Pin pin = pins.get(2 * level);
      if (pin.text.length > LONG_PATH) {
        if (level <= top && pin.offset == c.memberAt(level)) {
          held += pin.text.length - 2 * Window.CONTEXT;
        } else {
          pins.set(2 * level, new Pin());
        }
      }
    }
    if (held > c.mostHeld) {
      throw c.tooLarge("the keys that lead here have to be buffered, and together are", c.pos);
    }
  }

  private void pin(Cursor c, int slot, int index, int tokenEnd) {
    while (pins.size() <= slot) {
      pins.add(new Pin());
    }
    Pin pin = pins.get(slot);
    pin.offset = c.base + index;
    ruler.moveTo(c.buf, c.base, pin.offset, c.spans());
    pin.line = ruler.line();
    pin.column = ruler.column();
    int from = Math.min(index, Math.max(firstIndex(c), index - Window.CONTEXT));
    pin.at = index - from;
    pin.length = Math.max(tokenEnd, index + Math.min(c.limit - index, Window.CONTEXT)) - from;
    if (pin.text.length < pin.length || pin.text.length > LONG_PATH) {
      pin.text = new byte[pin.length];
    }
    System.arraycopy(c.buf, from, pin.text, 0, pin.length);
  }

  /** Returns the current key of an object's level. */
  static String key(Cursor c, int level) {
    return key(c, level, Integer.MAX_VALUE);
  }

  /** Returns a key, or about {@code most} bytes of it and three dots. */
  private static String key(Cursor c, int level, int most) {
    long offset = c.memberAt(level);
    Pin pin = offset >= c.base ? null : c.trail().pins.get(2 * level);
    byte[] b = pin == null ? c.buf : pin.text;
    int quote = pin == null ? (int) (offset - c.base) : pin.at;
    int limit = pin == null ? c.limit : pin.length;
    if (limit - quote > most) {
      int end = LongStrings.check(b, quote + 1, quote + most);
      if (end < 0) {
        return Strings.text(b, quote + 1, ~end) + "...";
      }
    }
    return StringReads.text(b, quote, limit);
  }

  /** Returns the path of the current value of a level; for an error, with huge keys cut short. */
  static StringBuilder path(Cursor c, int top, boolean forError) {
    var path = new StringBuilder();
    for (int level = 1; level <= top; level++) {
      if (c.isObjectAt(level)) {
        int most = Math.max(SHORTENED_KEY, LONG_PATH - path.length());
        PathText.appendKey(path, forError ? key(c, level, most) : key(c, level));
      } else {
        PathText.appendIndex(path, c.memberAt(level));
      }
    }
    return path;
  }

  Location locate(Cursor c, int level, long offset) {
    return locate(c, path(c, level, true).toString(), level, offset);
  }

  /** The offset is in the window, or is that of the level's current key or value. */
  Location locate(Cursor c, String path, int level, long offset) {
    // Copies of a reader measure from the last place that any of them asked for.
    synchronized (ruler) {
      return ownErrors.add(measure(c, path, level, offset));
    }
  }

  private Location measure(Cursor c, String path, int level, long offset) {
    if (offset < c.base) {
      Pin pin = pins.get(offset == c.valueStartAt(level) ? 2 * level + 1 : 2 * level);
      String excerpt = Excerpt.of(pin.text, 0, pin.at, pin.length);
      return new Location(path, offset, pin.line, pin.column, excerpt);
    }
    ruler.moveTo(c.buf, c.base, offset, c.spans());
    int index = (int) (offset - c.base);
    String excerpt = Excerpt.of(c.buf, Math.min(index, firstIndex(c)), index, c.limit);
    return new Location(path, offset, ruler.line(), ruler.column(), excerpt);
  }

  /** Returns a new ruler that starts at an offset in the window. */
  Ruler rulerAt(Cursor c, long offset) {
    ruler.moveTo(c.buf, c.base, offset, c.spans());
    return new Ruler(offset, ruler.line(), ruler.column());
  }

  /** Returns the index of the first byte that can be measured or shown. */
  int firstIndex(Cursor c) {
    return (int) (ruler.origin() - c.base);
  }
}
