package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.input.Chunks;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.Token;
import java.util.function.ObjIntConsumer;

/**
 * A chunked cursor for a scan that goes on where it ran dry, rather than try the same call again.
 * What it skips is not held, so that may be of any size: the cursor stays inside the value, even
 * inside a string, and its driver finishes the skip when there is more input. Every call must be
 * made inside {@link #ifFed}.
 */
public final class ResumingCursor extends ChunkedCursor {
  /** The level whose value is being skipped, or NONE. */
  private int skipping = NONE;

  private boolean inString;

  // The offset of the latest key whose value was waited for, and how far that wait came.
  private long awaitedKey = -1;
  private long reached;
  private int stateReached;
  private byte commentReached;

  public ResumingCursor(JsonOptions options) {
    super(options, new Chunks());
  }

  /** Finishes the skip that ran dry, if one did. */
  public void resume(ObjIntConsumer<Cursor> skip) {
    if (skipping != NONE) {
      skip.accept(this, skipping);
      skipping = NONE;
    }
  }

  /** Runs a read of a value that has arrived whole, for which the fast paths are safe. */
  public void withShortcuts(Runnable read) {
    takesShortcuts = allowsShortTokens();
    try {
      read.run();
    } finally {
      takesShortcuts = false;
    }
  }

  @Override
  public Token peek() {
    return nextKind();
  }

  @Override
  public Token kind() {
    return inString ? Token.STRING : super.kind();
  }

  @Override
  public void skipBy(ObjIntConsumer<Cursor> skip) {
    skipping = depth;
    resume(skip);
  }

  /** Decoders run only on values that are whole. */
  @Override
  public void awaitValue(ObjIntConsumer<Cursor> skip) {}

  @Override
  public void awaitMember() {
    long key = base + pos;
    if (holds++ == 0) {
      heldFrom = key;
    }
    try {
      if (key == awaitedKey) {
        setKeyAt(pos);
        pos = (int) (reached - base);
        state = stateReached;
        comment = commentReached;
      } else {
        int end = stringEnd();
        setKeyAt(pos);
        finishKey(end);
        awaitedKey = key;
      }
      settle();
    } finally {
      reached = base + pos;
      stateReached = state;
      commentReached = comment;
      release();
      pos = (int) (key - base);
      comment = NO_COMMENT;
      state = KEY;
    }
  }

  @Override
  public void passString() {
    if (!inString) {
      pos++;
      inString = true;
    }
    passRestOfString();
    inString = false;
  }

  /** Reads the current string into {@code text}, as far as it has arrived, and holds none of it. */
  public void readString(StringBuilder text) {
    if (!inString) {
      pos++;
      inString = true;
    }
    int end;
    while ((end = Kernel.ACTIVE.checkString(buf, pos, limit, spans())) < 0) {
      text.append(Strings.text(buf, pos, ~end));
      pos = ~end;
      if (moreOfString(0) > 0) {
        text.append((char) buf[pos++]);
      }
    }
    text.append(Strings.text(buf, pos, end - 1));
    inString = false;
    finishValue(end);
  }

  /** A match is handed out at once, so the {@code true} of {@code truex} must not pass for one. */
  @Override
  boolean looksPastLiteral() {
    return true;
  }

  @Override
  boolean mayEndAfterValue() {
    return !isNested();
  }
}
