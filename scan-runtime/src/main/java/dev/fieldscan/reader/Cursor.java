package dev.fieldscan.reader;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.Decoding;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.Ruler;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions.Extension;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The grammar: what may come next, and the moves from one token to another. */
final class Cursor extends Levels {
  // Settled states: pos is at the first byte of the token named.
  static final int VALUE = 0;
  static final int KEY = 1;
  static final int OBJECT_END = 2;
  static final int ARRAY_END = 3;
  static final int END = 4;

  // States between tokens, named for what was last read. The kinds of level, 5 to 7, are three
  // more.
  static final int OBJECT_OPENED = 8;
  static final int OBJECT_COMMA = 9;
  static final int KEY_READ = 10;
  static final int COLON = 11;
  static final int ARRAY_OPENED = 12;
  static final int ARRAY_COMMA = 13;
  static final int START = 14;

  /** Closed, or failed in the middle of a token, from where no reading could be right. */
  static final int BROKEN = 15;

  int state = START;

  /** The level whose current value is all that may be read, or NONE. */
  int fence = NONE;

  /** Nothing is wanted after the current value of this level, or of any outer one; or NONE. */
  int lastLevel = NONE;

  /** The level whose value is being skipped, where the paths of errors end; or NONE. */
  int skipLevel = NONE;

  /** Whether the array is the caller's, which a raw value may share. */
  boolean callersBytes;

  boolean inMemory;
  boolean scanningView;
  boolean inCallback;
  boolean stopped;

  /** What nested unions made of the values inside the outermost one; null outside a union. */
  Scans.@Nullable Memo memo;

  /** The depth at which entering a container takes a look at the limit and at the stack. */
  private int guardedDepth = Math.min(options.maxDepth(), StackReserve.FIRST_DEPTH);

  private @Nullable StackReserve reserve;

  /** After an early stop, the depth at which the text was left, or NONE; and the state there. */
  private int unreadDepth = NONE;

  private int unreadState;

  /** Made when first needed: a scan of an array that meets no error never does. */
  private @Nullable Trail trail;

  /** Set if the bytes are one record of a larger input. */
  private @Nullable Origin origin;

  /** Whether the record lies in that input's window, where the next one may overwrite it. */
  boolean borrowed;

  /** Opens UTF-8 in memory. The byte at index {@code i} has the offset {@code base + i}. */
  Cursor(JsonOptions options, byte[] buf, int from, int to, long base) {
    super(options, buf, from, to, base);
    inMemory = true;
  }

  /** Opens a source that is read through a window. */
  Cursor(JsonOptions options, Decoding source, boolean inMemory) {
    super(options, new byte[0], 0, 0, 0);
    this.inMemory = inMemory;
    mostHeld = inMemory ? Integer.MAX_VALUE : options.maxValueBytes();
    window = new Window(source, mostHeld);
  }

  static Cursor open(Input input, JsonOptions options) {
    Charset declared = options.declaredCharset();
    if (input instanceof Input.Bytes bytes && bytes.isUtf8(declared)) {
      var cursor = new Cursor(options, bytes.array(), bytes.from(), bytes.to(), -bytes.from());
      cursor.callersBytes = bytes.callers();
      if (bytes.from() < bytes.to() && (bytes.array()[bytes.from()] | 0x20) == '{') {
        cursor.state = VALUE;
      }
      return cursor;
    }
    var source = new Decoding(input.open(), input.charset(declared));
    return new Cursor(options, source, input.memory() != null);
  }

  /**
   * Returns a cursor for the records of a larger input, which {@link #openRecord} moves to each.
   */
  static Cursor forRecords(JsonOptions options, Origin origin) {
    var cursor = new Cursor(options, new byte[0], 0, 0, 0);
    cursor.origin = origin;
    return cursor;
  }

  /** Starts afresh, however the last record ended. */
  void openRecord(byte[] bytes, int from, int to, long offsetOfIndexZero) {
    buf = bytes;
    pos = from;
    limit = to;
    base = offsetOfIndexZero;
    state = START;
    depth = 0;
    after = AFTER_ROOT;
    member = NONE;
    comment = NO_COMMENT;
    holds = 0;
    borrowed = origin != null && origin.isInWindow();
    trail = null;
    guardedDepth = Math.min(options.maxDepth(), StackReserve.FIRST_DEPTH);
    reserve = null;
  }

  /** Returns a cursor at the same place, on the same bytes, that reads no further input. */
  Cursor fork() {
    var copy = new Cursor(options, buf, pos, limit, base);
    copy.moveTo(this);
    copy.fence = fence;
    copy.callersBytes = callersBytes;
    return copy;
  }

  /** Takes another cursor's place in the same input. */
  void moveTo(Cursor other) {
    pos = (int) (other.base + other.pos - base);
    comment = other.comment;
    state = other.state;
    copyLevels(other);
  }

  Trail trail() {
    if (trail == null) {
      trail = new Trail(origin != null ? origin.ruler() : new Ruler(0, 1, 1));
    }
    return trail;
  }

  boolean isRecord() {
    return origin != null;
  }

  void setTrail(Trail trail) {
    this.trail = trail;
  }

  /** Passes separators up to the next token, and returns the settled state. */
  int settle() {
    return state == VALUE ? VALUE : advance();
  }

  /** The whole table stands here, which also makes this too large to be inlined into fast paths. */
  private int advance() {
    if (depth == fence && state == after) {
      return END;
    }
    while (state > END) {
      if (state == BROKEN) {
        throw trail().failure();
      }
      if (state == START) {
        passByteOrderMark();
      }
      int c = next();
      state =
          switch (state) {
            case AFTER_MEMBER ->
                c == '}' ? OBJECT_END : consume(c == ',', OBJECT_COMMA, expectedAfterValue());
            case AFTER_ELEMENT ->
                c == ']' ? ARRAY_END : consume(c == ',', ARRAY_COMMA, expectedAfterValue());
            case AFTER_ROOT -> require(c < 0, END, expectedAfterValue());
            case OBJECT_OPENED -> c == '}' ? OBJECT_END : require(c == '"', KEY, "a key or '}'");
            case OBJECT_COMMA ->
                c == '}' && options.allows(Extension.TRAILING_COMMAS)
                    ? OBJECT_END
                    : require(c == '"', KEY, "a key");
            case KEY_READ -> consume(c == ':', COLON, "':'");
            case ARRAY_OPENED -> c == ']' ? ARRAY_END : beginValue(c);
            case ARRAY_COMMA ->
                c == ']' && options.allows(Extension.TRAILING_COMMAS) ? ARRAY_END : beginValue(c);
            default -> beginValue(c);
          };
    }
    return state;
  }

  private int require(boolean found, int nextState, String expected) {
    if (!found) {
      throw SyntaxErrors.unexpected(this, 0, expected);
    }
    return nextState;
  }

  private int consume(boolean found, int nextState, String expected) {
    require(found, nextState, expected);
    pos++;
    return nextState;
  }

  /** The first byte is not judged yet, as it may belong to another parser. */
  private int beginValue(int c) {
    require(c >= 0 && c != ']' && c != '}' && c != ',', VALUE, "a value");
    valueStart = base + pos;
    if (after == AFTER_ELEMENT) {
      member++;
    }
    return VALUE;
  }

  private void passByteOrderMark() {
    if (base + pos == 0 && atByteOrderMark()) {
      pos += 3;
      trail = new Trail(new Ruler(3, 1, 1));
    }
  }

  private boolean atByteOrderMark() {
    return has(1)
        && buf[pos] == (byte) 0xEF
        && has(2)
        && buf[pos + 1] == (byte) 0xBB
        && has(3)
        && buf[pos + 2] == (byte) 0xBF;
  }

  /** Moves to the next of several root values, and returns false if the input has ended. */
  boolean nextDocument() {
    if (state == BROKEN) {
      throw trail().failure();
    }
    // A number or literal that was skipped, or ended at the window's edge, may run into the next.
    if (state == AFTER_ROOT && Character.isLetterOrDigit(buf[pos - 1]) && has(1)) {
      delimited(0);
    }
    passByteOrderMark();
    state = START;
    int first;
    // Files that were joined have a byte-order mark at each seam.
    while ((first = next()) == 0xEF && atByteOrderMark()) {
      pos += 3;
    }
    return first >= 0;
  }

  /** Returns the kind of the value at pos, as far as its first byte tells. */
  Token kind() {
    return switch (buf[pos]) {
      case '{' -> Token.BEGIN_OBJECT;
      case '[' -> Token.BEGIN_ARRAY;
      case '"' -> Token.STRING;
      case 't', 'f' -> Token.BOOLEAN;
      case 'n' -> Token.NULL;
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Token.NUMBER;
      default -> {
        if ((buf[pos] == 'N' || buf[pos] == 'I') && options.allows(Extension.NON_FINITE_NUMBERS)) {
          yield Token.NUMBER;
        }
        throw SyntaxErrors.unexpected(this, 0, "a value");
      }
    };
  }

  /** Moves to the next value and returns its first byte; {@code expected} is for the error. */
  int toValue(String expected) {
    if (settle() != VALUE) {
      throw FieldErrors.mismatch(this, expected);
    }
    return buf[pos];
  }

  /** Moves to a value whose member or index has been set. */
  void beginValueAt(int index) {
    pos = index;
    valueStart = base + index;
    state = VALUE;
  }

  /**
   * Moves over valid text that a fast path has passed, up to a place between two tokens of the
   * innermost level. The last byte of that text tells the state.
   */
  void catchUp(int end) {
    int last = end - 1;
    while (last >= pos && Whitespace.is(buf[last])) {
      last--;
    }
    if (last >= pos) {
      state =
          switch (buf[last]) {
            case '{' -> OBJECT_OPENED;
            case '[' -> ARRAY_OPENED;
            case ':' -> COLON;
            case ',' -> after == AFTER_MEMBER ? OBJECT_COMMA : ARRAY_COMMA;
            default -> after;
          };
    }
    pos = end;
  }

  /** Moves past a value that ends before an index. */
  void finishValue(int end) {
    pos = end;
    state = after;
  }

  /** Checks the literal at pos and moves past it. */
  void passLiteral() {
    int end = limit - pos >= 8 ? Literals.skip(buf, pos) : -1;
    if (end >= 0 && Whitespace.endsValue(buf[end])) {
      finishValue(end);
    } else {
      OutOfLine.call(Cursor::passLiteralByBytes, this);
    }
  }

  private Cursor passLiteralByBytes() {
    finishValue(literalEnd());
    return this;
  }

  /** Enters the container at pos. */
  void enter(boolean object) {
    if (depth >= guardedDepth) {
      OutOfLine.call(Cursor::guardDepth, this);
    }
    push(object);
    pos++;
    state = object ? OBJECT_OPENED : ARRAY_OPENED;
  }

  private Cursor guardDepth() {
    if (depth >= options.maxDepth()) {
      throw tooDeep(pos);
    }
    if (isScanning() && skipLevel == NONE) {
      reserve = reserve != null ? reserve : new StackReserve();
      int next = reserve.check(depth);
      if (next < 0) {
        throw breakWith(StackReserve.exhausted(trail().locate(this, 0, base + pos)));
      }
      guardedDepth = Math.min(options.maxDepth(), next);
    }
    return this;
  }

  /** Counts the current value of a level as read, without reading the rest of it. */
  void stopEarly(int level) {
    if (unreadDepth == NONE) {
      unreadDepth = depth;
      unreadState = state;
      saveLevel();
    }
    popTo(level);
  }

  /** Skips what an early stop has left unread, for a caller who asks where the reader is. */
  void passUnread() {
    if (unreadDepth != NONE && state != BROKEN) {
      int level = depth;
      int last = lastLevel;
      restoreLevel(unreadDepth);
      state = unreadState;
      unreadDepth = NONE;
      lastLevel = NONE;
      try {
        Skipping.finish(this, level);
      } finally {
        lastLevel = last;
      }
    }
  }

  /** Closes every level inside the given one, whose value then counts as read. */
  void popTo(int level) {
    closeInside(level);
    state = after;
  }

  /** Leaves the innermost container by its closing bracket, which is at an index. */
  void leave(int bracket) {
    pos = bracket + 1;
    popTo(depth - 1);
  }

  /** Holds the value at pos, so that {@link #reset} can go back to it. Returns its level. */
  int mark() {
    if (holds++ == 0) {
      heldFrom = valueStart;
    }
    return depth;
  }

  /** Goes back to the start of the marked value at a level. */
  void reset(int level) {
    popTo(level);
    pos = (int) (valueStart - base);
    comment = NO_COMMENT;
    state = VALUE;
    lastLevel = Math.min(lastLevel, level);
    unreadDepth = NONE;
  }

  void release() {
    holds--;
  }

  /** Makes every further read throw {@code failure} again, and returns it. */
  RuntimeException breakWith(RuntimeException failure) {
    state = BROKEN;
    trail().setFailure(failure);
    return failure;
  }

  void close() {
    state = BROKEN;
    if (window != null) {
      window.close();
    }
  }

  JsonLimitException tooDeep(int index) {
    return new JsonLimitException(
        "containers are nested more than " + options.maxDepth() + " deep",
        "JsonOptions.withMaxDepth raises the limit",
        locate(index));
  }

  @Override
  Location locate(int index) {
    int level = currentLevel();
    if (state == OBJECT_COMMA || state == KEY || state == ARRAY_COMMA) {
      level = depth - 1;
    }
    return trail().locate(this, skipLevel == NONE ? level : skipLevel, base + index);
  }

  @Override
  void beforeDrop(long offset) {
    trail().keepBefore(this, skipLevel == NONE ? currentLevel() : skipLevel, offset);
  }

  @Override
  Charset charset() {
    if (origin != null) {
      return origin.charset();
    }
    return window != null ? window.charset() : StandardCharsets.UTF_8;
  }

  @Override
  boolean isScanning() {
    return fence != NONE;
  }

  @Override
  Cursor cursor() {
    return this;
  }
}
