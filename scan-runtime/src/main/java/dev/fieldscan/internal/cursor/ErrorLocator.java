package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a cursor's offsets into paths and locations. A cursor knows its open keys and values by
 * offset alone, so before the window drops one, its text and position are pinned here.
 */
public final class ErrorLocator {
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

  private final LineColumnCounter counter;

  /** Two for each level: its key, then its value. */
  private List<Pin> pins = new ArrayList<>();

  /** What broke the cursor, if anything but closing it has. */
  @Nullable RuntimeException failure;

  /** Shared with the locators of copies, as is the counter. */
  public ErrorOrigins origins = new ErrorOrigins();

  /** Owned by FieldErrors: whether the root is an array where a read has expected another kind. */
  public boolean refusedRootArray;

  /** Whether a valid non-ASCII character was seen in bytes that were about to leave the window. */
  boolean droppedMultiByteText;

  /** Owned by NearKeys: how much of the input it has read again. */
  public int bytesReadAgain;

  private byte[] keyBytes = new byte[0];

  ErrorLocator(LineColumnCounter counter) {
    this.counter = counter;
  }

  /** Returns a locator for a fork. Its input is all in hand, so the shared pins change no more. */
  ErrorLocator copy() {
    var copy = new ErrorLocator(counter);
    copy.origins = origins;
    copy.pins = pins;
    copy.failure = failure;
    return copy;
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
    if (c.base < Window.SEARCHED_START && !droppedMultiByteText) {
      int end = (int) Math.min(c.pos, Window.SEARCHED_START - c.base);
      droppedMultiByteText = Utf8.hasMultiByteCharacter(c.buf, firstIndex(c), end);
    }
    counter.forgetBefore(c.buf, c.base, offset, c.spans());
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
    counter.moveTo(c.buf, c.base, pin.offset, c.spans());
    pin.line = counter.line();
    pin.column = counter.column();
    int from = Math.min(index, Math.max(firstIndex(c), index - Window.CONTEXT));
    pin.at = index - from;
    pin.length = Math.max(tokenEnd, index + Math.min(c.limit - index, Window.CONTEXT)) - from;
    if (pin.text.length < pin.length || pin.text.length > LONG_PATH) {
      pin.text = new byte[pin.length];
    }
    System.arraycopy(c.buf, from, pin.text, 0, pin.length);
  }

  /** Returns the current key of an object's level. */
  public static String key(Cursor c, int level) {
    return key(c, level, Integer.MAX_VALUE);
  }

  /** Returns a key, or about {@code most} bytes of it and three dots. */
  private static String key(Cursor c, int level, int most) {
    long offset = c.memberAt(level);
    Pin pin = offset >= c.base ? null : c.locator().pins.get(2 * level);
    byte[] b = pin == null ? c.buf : pin.text;
    int quote = pin == null ? (int) (offset - c.base) : pin.at;
    int limit = pin == null ? c.limit : pin.length;
    if (limit - quote > most) {
      int end = LongStrings.checkAllowingControls(b, quote + 1, quote + most);
      if (end < 0) {
        return Strings.text(b, quote + 1, ~end) + "...";
      }
    }
    return Strings.quoted(b, quote, limit);
  }

  /** Returns the path of the current value of a level; for an error, with huge keys cut short. */
  public static StringBuilder path(Cursor c, int top, boolean forError) {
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

  public Location locate(Cursor c, int level, long offset) {
    return locate(c, path(c, level, true).toString(), level, offset);
  }

  /** The offset is in the window, or is that of the level's current key or value. */
  public Location locate(Cursor c, String path, int level, long offset) {
    // Copies of a reader measure from the last place that any of them asked for.
    synchronized (counter) {
      return origins.addOwn(measure(c, path, level, offset));
    }
  }

  private Location measure(Cursor c, String path, int level, long offset) {
    if (offset < c.base) {
      Pin pin = pins.get(offset == c.valueStartAt(level) ? 2 * level + 1 : 2 * level);
      String excerpt = Excerpt.of(pin.text, 0, pin.at, pin.length);
      return new Location(path, offset, pin.line, pin.column, excerpt);
    }
    counter.moveTo(c.buf, c.base, offset, c.spans());
    int index = (int) (offset - c.base);
    String excerpt = Excerpt.of(c.buf, Math.min(index, firstIndex(c)), index, c.limit);
    return counter.locate(path, offset, excerpt);
  }

  /** Returns the cursor's offset in the input, of which its record may be several joined lines. */
  public long offsetInInput(Cursor c) {
    synchronized (counter) {
      counter.moveTo(c.buf, c.base, c.base + c.pos, c.spans());
      return counter.locate("", c.base + c.pos, "").offset();
    }
  }

  /** Returns a new counter that starts at an offset in the window. */
  public LineColumnCounter counterAt(Cursor c, long offset) {
    counter.moveTo(c.buf, c.base, offset, c.spans());
    return new LineColumnCounter(offset, counter.line(), counter.column());
  }

  /** Returns the index of the first byte that can be measured or shown. */
  int firstIndex(Cursor c) {
    return (int) (counter.origin() - c.base);
  }

  /** Lends an array of at least a length, in which to spell out a key that has escapes. */
  public byte[] keyBytes(int length) {
    if (keyBytes.length < length) {
      keyBytes = new byte[2 * length];
    }
    return keyBytes;
  }
}
