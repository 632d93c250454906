package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.Mismatch;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one record in a matched message. {@link #decode} does all that leaves no trace, and
 * may still give up. {@link #finish} then runs readers and users' code, each once and in the order
 * of the text.
 */
final class Group {
  /** The slot of the record. */
  final int slot;

  final Item[] items;

  /** For each item, its slot if it has one path; else -1. */
  private final int[] single;

  /** A bit for each slot of the items, and the item of each. */
  private final long slots;

  private final byte[] itemAt = new byte[Layout.ROOT];

  Group(int slot, Item[] items) {
    this.slot = slot;
    this.items = items;
    single = new int[items.length];
    long all = 0;
    for (int i = 0; i < items.length; i++) {
      single[i] = items[i].slots().length == 1 ? items[i].slots()[0] : -1;
      for (int each : items[i].slots()) {
        all |= 1L << each;
        itemAt[each] = (byte) i;
      }
    }
    slots = all;
  }

  /** Returns a bit for each nested record, at any depth. */
  long recordSlots() {
    long all = 0;
    for (Item item : items) {
      all |= item.inner() == null ? 0 : 1L << item.slots()[0] | item.inner().recordSlots();
    }
    return all;
  }

  /**
   * Fills a cell for each item, or returns false if the general pass has to decide. A nested record
   * gets its own cells for now, and a value that needs a reader gets none; both are noted as
   * pending.
   */
  boolean decode(Match match, Layout layout, byte[] b, Sink[] sinks, @Nullable Object[] cells) {
    ShapeWalk walk = match.walk;
    for (int i = 0; single.length - i > 0; i++) {
      int at = single[i];
      Object cell = Verdict.UNDECIDED;
      if (at >= 0 && (walk.present >>> at & 1) != 0) {
        Group inner = items[i].inner();
        if (inner == null) {
          cell =
              sinks[i].reader().fromSpan(b, walk.spanStart(at), walk.spanEnd(at), walk.isPlain(at));
        } else {
          Object[] own = new Object[inner.single.length];
          if (!inner.decode(
              match, layout, b, Objects.requireNonNull(items[i].record()).fields().sinks, own)) {
            return false;
          }
          match.pending |= 1L << at;
          cell = own;
        }
      }
      if (cell instanceof Verdict) {
        cell = decodeWithCare(match, layout, b, items[i], sinks[i]);
        if (cell == Verdict.MISMATCH) {
          return false;
        }
      }
      cells[i] = cell;
    }
    return true;
  }

  /**
   * Applies the rules for absence, tolerance and fallbacks. Returns a cell, null if a reader is to
   * fill it or a callback has none, or {@code MISMATCH}.
   */
  static @Nullable Object decodeWithCare(
      Match match, Layout layout, byte[] b, Item item, Sink sink) {
    ShapeWalk walk = match.walk;
    ValueReader<?> reader = sink.reader();
    Object winner = null;
    int undecided = -1;
    int tried = 0;
    boolean found = false;
    boolean isMismatch = false;
    for (int at : item.slots()) {
      int reached = match.reached(layout, at);
      boolean isNull = reached != Layout.ROOT && b[walk.spanStart(reached)] == 'n';
      Object value = Verdict.TOLERATED;
      if (reached != at) {
        boolean isOtherKind =
            reached != Layout.ROOT && !isNull && (walk.present >>> reached & 1) == 0;
        if (!isOtherKind || reader.isTolerant()) {
          continue;
        }
        value = Verdict.MISMATCH;
      } else if (!isNull) {
        // A nested record comes here only if its value is of another kind.
        value =
            item.inner() != null
                ? Verdict.MISMATCH
                : reader.fromSpan(b, walk.spanStart(at), walk.spanEnd(at), walk.isPlain(at));
      } else if (reader.takesNull()) {
        value = Verdict.UNDECIDED;
      }
      tried++;
      undecided = value == Verdict.UNDECIDED ? at : undecided;
      if (winner == null && !(found && item.firstKeyDecides())) {
        winner = value instanceof Verdict ? null : value;
        isMismatch |= value == Verdict.MISMATCH;
        found = true;
      }
    }
    if (undecided < 0 && (winner != null || isMismatch)) {
      return winner != null ? winner : Verdict.MISMATCH;
    }
    boolean isCallback = sink.mode() == Sink.Mode.CALLBACK;
    boolean mayBeAbsent = sink.isOptional() && (!reader.isOptional() || reader.hasPlainStandIn());
    if (undecided < 0) {
      return !mayBeAbsent ? Verdict.MISMATCH : isCallback ? null : Cells.absent(reader, found);
    }
    if (tried > 1 || item.overlaps() || (reader.isTolerant() && !mayBeAbsent)) {
      return Verdict.MISMATCH;
    }
    match.pending |= 1L << undecided;
    match.bytesForReaders += walk.spanEnd(undecided) - walk.spanStart(undecided);
    return null;
  }

  /**
   * Fills the pending cells, with the errors of the general pass.
   *
   * @param audience those who may look at the cells meanwhile, if anyone may
   */
  void finish(
      Match match,
      Layout layout,
      JsonSource in,
      byte[] b,
      Sink[] sinks,
      @Nullable Object[] cells,
      @Nullable Audience audience) {
    PendingErrors errors = null;
    FieldException ofFallback = null;
    for (long left = match.pending & slots; left != 0; ) {
      int at = match.earliest(left);
      left ^= 1L << at;
      int i = itemAt[at];
      try {
        if (items[i].inner() != null) {
          cells[i] =
              build(match, layout, in, b, items[i], (Object[]) Objects.requireNonNull(cells[i]));
          continue;
        }
        if (audience != null) {
          audience.showBefore(at);
        }
        JsonReader reader = match.moveTo(layout, in, b, at);
        Object cell = read(reader, single[i] < 0, sinks[i]);
        if (cell instanceof Mismatch mismatch) {
          // A fallback's error waits for the record's end, and so gives way to any other.
          if (postponesErrors(cursorOf(reader).options)) {
            throw mismatch.error(cursorOf(reader));
          }
          ofFallback = ofFallback != null ? ofFallback : mismatch.error(cursorOf(reader));
        } else if (sinks[i].mode() != Sink.Mode.CALLBACK) {
          cells[i] = cell;
        } else if (cell.equals(true)) {
          if (audience != null) {
            audience.stopAt(at);
          }
          break;
        }
      } catch (FieldException e) {
        Cursor c = cursorOf(match.moveTo(layout, in, b, at));
        errors =
            PendingErrors.recover(
                c,
                c.depth,
                errors,
                layout.hasKeyBelow(slot, at) ? PendingErrors.KEY_ABOVE : null,
                e);
      }
    }

    PendingErrors.raise(errors, ofFallback);
  }

  private static Object build(
      Match match, Layout layout, JsonSource in, byte[] b, Item item, @Nullable Object[] cells) {
    Group inner = Objects.requireNonNull(item.inner());
    Composite record = Objects.requireNonNull(item.record());
    if ((match.pending & inner.slots) != 0) {
      inner.finish(match, layout, in, b, record.fields().sinks, cells, null);
    }
    try {
      return Cells.of(record.builder().apply(cells));
    } catch (RuntimeException e) {
      throw Composite.rejected(match.moveTo(layout, in, b, inner.slot), e);
    }
  }

  /** Returns the cell of the value that is next; for a fallback that does not fit, a mismatch. */
  private static Object read(JsonReader reader, boolean isFallback, Sink sink) {
    ValueReader<?> decoder = sink.reader();
    Object cell =
        isFallback
            ? decoder.decodeOrMismatch(reader)
            : Cells.of(
                decoder.isTolerant() ? decoder.decodeOrTolerate(reader) : decoder.decode(reader));
    return cell == Verdict.TOLERATED ? Cells.absent(decoder, true) : cell;
  }

  static boolean postponesErrors(JsonOptions options) {
    return options.allErrors() || options.duplicates() == Duplicates.LAST;
  }
}
