package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.RecordCursor;
import dev.fieldscan.internal.cursor.Tap;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonReader;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies the text that a cursor passes, but for the parts that are cut out of it. It copies late
 * and in bulk: at a cut, at the end, and before the window lets text go. So it never copies what
 * the cursor has not checked, nor a value that the cursor has not begun.
 */
public final class Splicer implements Tap {
  private static final byte[] COMMA = {','};
  private static final byte[] CRLF = {'\r', '\n'};

  public final JsonReader reader;
  private final Cursor c;
  private final SpliceOutput out;

  /** Whether edits may remove or add members, so that the text between values must be held. */
  private final boolean holdsSeparators;

  /** The offset up to which the input has been copied, or left out. */
  private long done;

  /** The offset before which no edit can come, as of the latest refill. */
  private long settled;

  private boolean paused;

  /** The offset after the latest removed value that was the first one left in its container. */
  private long emptiedAt = -1;

  // The latest run of separators that was looked for, so that a long one is not searched again.
  private long runStart = -1;
  private long runEnd = -1;

  /** Starts at the first byte of a document, or before the value of a line. */
  Splicer(JsonReader reader, SpliceOutput out, boolean holdsSeparators) {
    this.reader = reader;
    c = cursorOf(reader);
    this.out = out;
    this.holdsSeparators = holdsSeparators;
    c.tap = this;
    if (c instanceof RecordCursor) {
      int start = c.pos;
      while (c.base + start > 0 && start > 0 && isBlank(c.buf[start - 1])) {
        start--;
      }
      done = c.base + start;
      out.limitLine((long) c.limit - start + mostGrowth() + CRLF.length);
    }
  }

  /** Copies up to the cursor, and leaves out what it passes from here on. */
  public void pause() {
    copyTo(c.base + c.pos);
    paused = true;
  }

  /** Copies again from the cursor on. */
  public void resume() {
    done = c.base + c.pos;
    paused = false;
  }

  /** Adds some text while paused. */
  public void write(byte[] text) {
    byte[] written = text;
    // Outside a string a line break is only white space, and inside a line there must be none.
    for (int i = 0; c instanceof RecordCursor && i < text.length; i++) {
      if (text[i] == '\n' || text[i] == '\r') {
        written = written == text ? text.clone() : written;
        written[i] = ' ';
      }
    }
    emit(written, 0, text.length);
  }

  /** Returns the current key as it is written, with its quotes. Its value must be next. */
  public byte[] keyText() {
    int quote = (int) (c.memberAt(c.depth) - c.base);
    return Arrays.copyOfRange(c.buf, quote, LongStrings.pass(c.buf, quote + 1, c.limit));
  }

  /** Returns the place of the current key among some, or -1. Its value must be next. */
  int findKey(KeyTable keys) {
    int quote = (int) (c.memberAt(c.depth) - c.base);
    int end = Strings.plainEndBefore(c.buf, quote + 1, c.limit);
    return c.buf[end] == '"'
        ? keys.find(c.buf, quote + 1, end)
        : keys.placeOf(Strings.quoted(c.buf, quote, c.limit));
  }

  /** Writes another key in place of the current one. Its value must be next. */
  void replaceKey(byte[] key) {
    int quote = (int) (c.memberAt(c.depth) - c.base);
    copyTo(c.base + quote);
    write(key);
    done = c.base + LongStrings.pass(c.buf, quote + 1, c.limit);
  }

  /** Returns the first offset that is needed to cut out the member at another. */
  long startOfSeparatorsBefore(long member) {
    return separatorsBefore(member);
  }

  /** Writes and flushes all that is certain, before a refill that may wait. */
  void flush() {
    copyTo(settled);
    out.commit();
    out.flush();
  }

  /** Skips the value that is next, and cuts it out with its key and one comma. */
  public void remove() {
    long start = c.isObjectAt(c.depth) ? c.memberAt(c.depth) : c.valueStart;
    long comma = separatorsBefore(start);
    while (comma < start && at(comma) != ',') {
      comma++;
    }
    copyTo(comma);
    paused = true;
    Skipping.value(c);
    resume();
    if (comma == start) {
      // Nothing is left before it, so the comma after it goes.
      emptiedAt = done;
      if (c.settle() <= Cursor.KEY) {
        resume();
      }
    }
  }

  /** Adds members after the last value of the object that the cursor has just left. */
  public void append(byte[] members) {
    long end = separatorsBefore(c.base + c.pos - 1);
    copyTo(end);
    if (end != emptiedAt && at(end - 1) != '{') {
      write(COMMA);
    }
    write(members);
  }

  /**
   * Passes the object that is next by its learned shape, and replaces the scalars of the shape's
   * keys; or returns false, with nothing done.
   *
   * @param replacements gives the text for a slot, or null to leave its value
   * @param undecided a slot with which nothing is done
   */
  public boolean replaceAll(
      Shapes anyDepth, IntFunction<byte @Nullable []> replacements, int undecided) {
    if (!ShapeReads.match(c, anyDepth)) {
      return false;
    }
    ShapeWalk walk = c.walk();
    for (int match = 0; walk.matches - match > 0; match++) {
      walk.isMismatch |= walk.slotOfMatch(match) == undecided;
    }
    for (int match = 0; !walk.isMismatch && walk.matches - match > 0; match++) {
      byte[] replacement = replacements.apply(walk.slotOfMatch(match));
      if (replacement != null) {
        copyTo(c.base + walk.spanStart(2 * match));
        write(replacement);
        done = c.base + walk.spanEnd(2 * match);
      }
    }
    return ShapeReads.finish(c, anyDepth);
  }

  /** Copies the rest of a document that has been checked to its end. */
  public void finishDocument() {
    copyTo(c.base + c.limit);
  }

  /** Copies the rest of a line whose value has been read, and ends it. */
  public void finishLine() {
    int end = c.pos;
    while (end < c.limit && isBlank(c.buf[end])) {
      end++;
    }
    copyTo(c.base + end);
    emit(CRLF, ((RecordCursor) c).source.endedInCr() ? 0 : 1, CRLF.length);
  }

  @Override
  public int keepFrom(int keep) {
    int kept = firstNeeded(keep);
    settled = c.base + kept;
    return kept;
  }

  private int firstNeeded(int keep) {
    boolean atValue = c.state == Cursor.VALUE;
    boolean inValue = c.skipLevel != Cursor.NONE || (atValue && c.base + c.pos != c.valueStart);
    if (!holdsSeparators || c.depth == 0 || inValue) {
      return keep;
    }
    long next =
        c.isAfterKey() || (atValue && c.isObjectAt(c.depth)) ? c.memberAt(c.depth) : c.base + c.pos;
    return next < done ? keep : (int) Math.min(keep, separatorsBefore(next) - c.base);
  }

  @Override
  public void beforeDrop(long offset) {
    copyTo(offset);
  }

  /** Returns the start of the white space and comma before an offset that are not yet copied. */
  private long separatorsBefore(long offset) {
    long first = Math.max(done, c.base);
    long start = offset;
    while (start > first
        && start != runEnd
        && (at(start - 1) == ',' || Whitespace.is(at(start - 1)))) {
      start--;
    }
    runStart = start == runEnd ? Math.max(first, runStart) : start;
    runEnd = offset;
    return Math.min(runStart, offset);
  }

  private void copyTo(long offset) {
    if (offset <= done) {
      return;
    }
    if (done == 0 && at(0) < 0) {
      // Valid JSON starts with ASCII, so this is a byte-order mark.
      done = 3;
    }
    if (!paused) {
      emit(c.buf, (int) (done - c.base), (int) (offset - c.base));
    }
    done = offset;
  }

  private void emit(byte[] text, int from, int to) {
    if (!out.hasRoomFor(to - from)) {
      throw new JsonLimitException(
          "the edits make this line longer by more than " + mostGrowth() + " bytes",
          "JsonOptions.withMaxValueBytes raises the limit",
          c.locate(c.pos));
    }
    out.write(text, from, to);
  }

  /** A line is held until it has been checked to its end, so what edits add to it is limited. */
  private int mostGrowth() {
    return Math.max(c.options.maxValueBytes(), SpliceOutput.BLOCK);
  }

  private byte at(long offset) {
    return c.buf[(int) (offset - c.base)];
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }
}
