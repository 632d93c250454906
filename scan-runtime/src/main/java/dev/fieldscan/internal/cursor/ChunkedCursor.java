package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.input.Chunks;
import dev.fieldscan.internal.input.Decoding;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.Token;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A cursor whose input is pushed in, and may run dry anywhere. All that differs for such input is
 * here.
 *
 * <p>A call that lacks input throws, and leaves the cursor where it can be made again. So this
 * cursor never stops inside a token, and takes no shortcuts. It remembers how far it has checked
 * the token or value that was cut, which keeps the cost linear however small the chunks are.
 */
public class ChunkedCursor extends Cursor {
  /** Thrown in place of an error while {@link #peeking}, so that asking for input is cheap. */
  private static final class Starved extends RuntimeException {
    private static final long serialVersionUID = 1;

    Starved() {
      super(null, null, false, false);
    }
  }

  public final Chunks chunks;

  /** Owned by RecordFramer: the one that cuts this input into records, if any does. */
  public @Nullable RecordSource framer;

  private boolean peeking;

  /** The offset of the token that was cut, its bytes that are valid, and a number's state there. */
  private long tokenStart = -1;

  private int lengthChecked;
  private int numberState;

  /** The offset of the value whose skip lacked input, and a cursor as far as that came. */
  private long skipStart = -1;

  private @Nullable Cursor skipProgress;

  public ChunkedCursor(JsonOptions options, Chunks chunks) {
    super(options, new Decoding(chunks, options.charset().orElse(null)), false);
    this.chunks = chunks;
    takesShortcuts = false;
    skipsUnchecked = false;
  }

  /** Returns the result of a read, or null if it lacks input. */
  public <T> @Nullable T ifFed(Function<Cursor, T> read) {
    peeking = true;
    try {
      return read.apply(this);
    } catch (Starved e) {
      return null;
    } finally {
      peeking = false;
    }
  }

  @Override
  public Token peek() {
    Token kind = ifFed(ChunkedCursor::wholeToken);
    return kind != null ? kind : Token.NEED_INPUT;
  }

  private static Token wholeToken(Cursor c) {
    Token kind = c.nextKind();
    if (kind == Token.KEY || kind == Token.STRING) {
      c.stringEnd();
    } else if (kind == Token.NUMBER) {
      c.numberEnd(Integer.MAX_VALUE);
    }
    return kind;
  }

  /** A skip that lacks input goes back to the value's start, and later on from where it came to. */
  @Override
  public void skipBy(ObjIntConsumer<Cursor> skip) {
    long start = valueStart;
    int level = mark();
    try {
      if (skipStart == start && skipProgress != null) {
        moveTo(skipProgress);
      }
      skip.accept(this, level);
      skipProgress = null;
    } catch (JsonException e) {
      skipStart = start;
      skipProgress = fork();
      backTo(level);
      throw e;
    } finally {
      release();
    }
  }

  @Override
  public RuntimeException failInSkip(int level, RuntimeException failure) {
    return failure;
  }

  @Override
  public void awaitValue(ObjIntConsumer<Cursor> skip) {
    int level = mark();
    try {
      skipBy(skip);
      backTo(level);
    } finally {
      release();
    }
  }

  @Override
  public void passString() {
    pos = stringEnd();
  }

  @Override
  public void passNumber() {
    pos = numberEnd(Integer.MAX_VALUE);
  }

  @Override
  RuntimeException starved() {
    return peeking ? new Starved() : super.starved();
  }

  @Override
  void noteChecked(int length, int state) {
    tokenStart = base + pos;
    lengthChecked = length;
    numberState = state;
  }

  @Override
  int lengthChecked() {
    return base + pos == tokenStart ? lengthChecked : 0;
  }

  @Override
  int numberState() {
    return base + pos == tokenStart && lengthChecked > 0 ? numberState : Numbers.START;
  }

  /** The byte after a literal may not have been fed, and must not be waited for. */
  @Override
  boolean looksPastLiteral() {
    return false;
  }

  @Override
  boolean mayEndAfterValue() {
    return peeking || super.mayEndAfterValue();
  }
}
