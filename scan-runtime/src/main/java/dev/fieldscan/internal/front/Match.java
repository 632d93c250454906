package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.internal.shape.ShapeGraph;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a whole record, and the reader that is put at its values if any needs one. It is
 * used again and again, by one thread at a time. It holds no reference to the input, since storing
 * one in an old object would cost more than all else around the walk.
 */
public class Match {
  final ShapeWalk walk;

  /** For a message in an array, where it begins and ends. */
  int from;

  int to;

  /**
   * How far a walk may look: to the end, or on into zeros that follow it, which spares it the care
   * of an end.
   */
  int reach;

  /** A bit for each slot whose value waits for a reader or a constructor. */
  long pending;

  /** The length of the values that wait for a reader. */
  int bytesForReaders;

  /** Whether the walk's spans are still needed, so that a scan inside this one needs another. */
  boolean isBusy;

  /** The reader of a message, once one has been needed. */
  @Nullable JsonReader reader;

  private @Nullable Match inner;

  /** The cursor's depth at the record, and the offset of index 0 when it was walked. */
  private int level;

  private long base;

  /** A bit for each slot that the cursor has come to, and for each that it has entered. */
  private long visited;

  private long entered;

  Match(@Nullable TextSpans spans) {
    walk = new ShapeWalk(spans);
  }

  /** Returns a match that is free for the value at a cursor. */
  static Match idleOn(Cursor c) {
    if (c.scan().match == null) {
      c.scan().match = new Match(c.spans());
    }
    Match match = (Match) c.scan().match;
    while (match.isBusy) {
      if (match.inner == null) {
        match.inner = new Match(c.spans());
      }
      match = match.inner;
    }
    return match;
  }

  /**
   * Walks the message in an array. Returns what was followed, which is owed a hit or a miss; or
   * null.
   *
   * @param onlyLooks whether to stop at the last slot, as the rest is walked again anyway
   */
  final @Nullable LearnedShape walk(
      Shapes shapes, JsonOptions options, byte[] b, boolean onlyLooks) {
    int start = b[from] > ' ' ? from : Whitespace.skip(b, from, to);
    if (start == to || b[start] != shapes.opener) {
      return null;
    }
    boolean unchecked = options.trusted() && !options.allows(Extension.COMMENTS);
    LearnedShape shape = shapes.learned(unchecked, b, start, to);
    ShapeGraph graph = shape.graph();
    if (graph == null) {
      // The general pass meets a record's shape again, and counts the miss then.
      if (onlyLooks) {
        shape.missed(to - from);
      }
      return null;
    }
    boolean trustsRest = unchecked && options.duplicates() == Duplicates.FIRST;
    walk.expect(
        shapes.slots(), trustsRest || onlyLooks, onlyLooks || (trustsRest && !options.allErrors()));
    if (walk.through(graph.start, b, start + 1, reach, options.maxDepth())
        && (walk.pos == to
            || onlyLooks
            || options.trusted()
            || Whitespace.skip(b, walk.pos, to) == to)) {
      return shape;
    }
    shape.missed(walk.pos - from);
    return null;
  }

  /** Returns a slot if its key was there; else the last on its path that was, or the root. */
  final int reached(Layout layout, int slot) {
    while (slot != Layout.ROOT && (walk.seen >>> slot & 1) == 0) {
      slot = layout.parents[slot];
    }
    return slot;
  }

  /** Returns that of some slots whose value comes first in the text. */
  final int earliest(long slots) {
    int first = Long.numberOfTrailingZeros(slots);
    for (long rest = slots & (slots - 1); rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      first = walk.spanStart(other) < walk.spanStart(first) ? other : first;
    }
    return first;
  }

  /** Notes that the record which has been walked is next at a cursor. */
  final void beginAt(Cursor c) {
    isBusy = true;
    level = c.depth;
    base = c.base;
    visited = 1L << Layout.ROOT;
    entered = 0;
  }

  /** Returns the reader of the message in an array. If it is new, the message is next. */
  final JsonReader readerAtRoot(JsonView view, byte[] b) {
    if (reader == null) {
      Input input = Readers.inputOf(view);
      Cursor c =
          input instanceof Input.Bytes
              ? Cursor.open(input, view.options())
              : Cursor.openLent(b, to, null, input instanceof Input.Buffer, view.options());
      c.settle();
      Scans.beginView(c);
      c.scan().match = this;
      beginAt(c);
      reader = Readers.readerOf(c);
    } else if (cursorOf(reader).depth > 0) {
      cursorOf(reader).popTo(0);
    }
    return reader;
  }

  /**
   * Returns a reader before a slot's value, with the true path and position. Slots must be asked
   * for in the order of the text. At one that it has come to before, the reader is left after the
   * value.
   */
  final JsonReader moveTo(Layout layout, JsonSource in, byte[] b, int slot) {
    JsonReader moved =
        in instanceof JsonView view
            ? (reader != null ? reader : readerAtRoot(view, b))
            : (JsonReader) in;
    moveTo(layout, cursorOf(moved), slot);
    return moved;
  }

  private void moveTo(Layout layout, Cursor c, int slot) {
    c.checkUsable();
    if ((visited >>> slot & 1) != 0) {
      c.popTo(level + layout.depths[slot]);
      return;
    }
    int parent = layout.parents[slot];
    if ((entered >>> parent & 1) != 0) {
      c.popTo(level + layout.depths[slot]);
    } else {
      if (parent != Layout.ROOT) {
        moveTo(layout, c, parent);
      }
      c.enter(layout.indexes[slot] < 0);
      entered |= 1L << parent;
    }
    visited |= 1L << slot;
    int start = indexIn(c, walk.spanStart(slot));
    if (layout.indexes[slot] < 0) {
      c.setKeyAt(keyBefore(c.buf, start));
    } else {
      c.setIndex(layout.indexes[slot]);
    }
    c.beginValueAt(start);
  }

  /** A reader may have moved the window's bytes since the walk. */
  private int indexIn(Cursor c, int walked) {
    return (int) (base + walked - c.base);
  }

  /** Returns the opening quote of the key before a value, in valid text. */
  private static int keyBefore(byte[] b, int value) {
    int p = value - 1;
    while (b[p] != '"') {
      p--;
    }
    do {
      p--;
    } while (b[p] != '"' || b[p - 1] == '\\');
    return p;
  }

  /** Leaves the cursor after the record. */
  final void consume(Cursor c) {
    if (c.state == Cursor.BROKEN) {
      return;
    }
    if (walk.leftRestUnread) {
      EarlyStop.finish(c, level);
    } else {
      c.popTo(level);
      c.finishValue(indexIn(c, walk.pos));
    }
  }
}
