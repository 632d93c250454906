package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.Decoding;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.input.Source;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.reader.Token;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A reader's place in its input, and the grammar that moves it from token to token.
 *
 * <p>It is one object in three layers: {@link Lexer} finds tokens in the window, {@link
 * ContainerStack} knows the open containers, and this class knows what may come next. What a scan
 * adds is in a {@link ScanState}.
 *
 * <h2>States</h2>
 *
 * <p>In a <em>settled</em> state {@code pos} is at the first byte of a token. In the others it is
 * just after one, and {@link #settle} passes white space and separators up to the next.
 *
 * <pre>
 *   {               "a"          :       1              ,              ...  }
 *    OBJECT_OPENED  KEY KEY_READ  COLON  VALUE AFTER_MEMBER OBJECT_COMMA    OBJECT_END
 *   [               1                    ,                             ...  ]
 *    ARRAY_OPENED   VALUE AFTER_ELEMENT   ARRAY_COMMA                       ARRAY_END
 *   START  VALUE  AFTER_ROOT  END
 * </pre>
 *
 * <h2>The window</h2>
 *
 * <pre>
 *   dropped | context |    held    |    unread    | free
 *   ........|---------|------------|--------------|......
 *           0      heldFrom       pos           limit      indexes into buf
 * </pre>
 *
 * <p>The offset of a byte in the input is its index plus {@code base}. A refill may move the bytes,
 * so an index is good only until the next one, while an offset stays good. An array in memory is
 * its own window, and is never refilled.
 *
 * <h2>After a failure</h2>
 *
 * <p>A read that fails before it has moved into a token leaves the cursor before that token, so the
 * caller may try another. One that fails inside a token or a skipped value, from where no reading
 * could be right, calls {@link #breakWith}: the cursor is {@link #BROKEN}, and every later read
 * throws the same error. Either way the open levels are those around the value that was being read,
 * so that its path and position can still be asked for.
 *
 * <h2>Who writes the fields</h2>
 *
 * <p>Other packages read the fields freely, for speed. They write only {@code pos} and {@code
 * latestKey}, as the fast paths move on, and each field that names its owner below.
 * ArchitectureTest holds them to that.
 */
public class Cursor extends ContainerStack {
  /** Settled: a value is next. */
  public static final int VALUE = 0;

  /** Settled: a key is next. */
  public static final int KEY = 1;

  /** Settled: a closing brace is next. */
  public static final int OBJECT_END = 2;

  /** Settled: a closing bracket is next. */
  public static final int ARRAY_END = 3;

  /** Settled: the input has ended, or the value inside the fence has. */
  public static final int END = 4;

  // The states after a value, 5 to 7, are declared in ContainerStack.
  public static final int OBJECT_OPENED = 8;
  static final int OBJECT_COMMA = 9;
  static final int KEY_READ = 10;
  static final int COLON = 11;
  public static final int ARRAY_OPENED = 12;
  static final int ARRAY_COMMA = 13;
  static final int START = 14;

  /** Closed, or failed where no reading could go on. */
  public static final int BROKEN = 15;

  static final byte[] NO_BYTES = {};

  public int state = START;

  /** Owned by Skipping: the level being skipped, where the paths of errors end; or NONE. */
  public int skipLevel = NONE;

  /** Made when a scan begins: a plain reader has none. */
  private @Nullable ScanState scan;

  /** Whether the array is the caller's, which a raw value may share. */
  public boolean callersBytes;

  public boolean inMemory;

  /** Whether the array will be used for other input, once this has been read. */
  boolean isLent;

  public Extent extent = Extent.INPUT;

  /** From this depth on, entering a container takes a look at the limit and at the stack. */
  private final int guardedDepth = Math.min(options.maxDepth(), StackReserve.FIRST_DEPTH);

  /** Made when first needed: a scan of an array that meets no error never does. */
  @Nullable ErrorLocator locator;

  /** Opens UTF-8 in memory. The byte at index {@code i} has the offset {@code base + i}. */
  Cursor(JsonOptions options, byte[] buf, int from, int to, long base) {
    super(options, buf, from, to, base);
    inMemory = true;
  }

  /** Opens a source that is read through a window. */
  Cursor(JsonOptions options, Decoding source, boolean inMemory) {
    super(options, NO_BYTES, 0, 0, 0);
    this.inMemory = inMemory;
    mostHeld = inMemory ? Integer.MAX_VALUE : options.maxValueBytes();
    window = new Window(source, mostHeld);
  }

  public static Cursor open(Input input, JsonOptions options) {
    Charset declared = options.charset().orElse(null);
    if (input instanceof Input.Bytes bytes && bytes.isUtf8(declared)) {
      var cursor = new Cursor(options, bytes.array(), bytes.from(), bytes.to(), -bytes.from());
      cursor.callersBytes = bytes.callers();
      if (bytes.from() < bytes.to() && (bytes.array()[bytes.from()] | 0x20) == '{') {
        cursor.state = VALUE;
      }
      return cursor;
    }
    return open(input.open(), input.charset(declared), input.memory() != null, options);
  }

  /**
   * Opens an input whose first bytes, which are UTF-8, have been copied to a lent array.
   *
   * @param rest gives the bytes after them; null if none are to be read
   */
  public static Cursor openLent(
      byte[] lent, int count, @Nullable Source rest, boolean inMemory, JsonOptions options) {
    var cursor = new Cursor(options, lent, 0, count, 0);
    cursor.inMemory = inMemory;
    cursor.isLent = true;
    cursor.mostHeld = inMemory ? Integer.MAX_VALUE : options.maxValueBytes();
    cursor.window =
        rest == null ? null : new Window(Decoding.ofUtf8(rest), cursor.mostHeld, lent, count);
    return cursor;
  }

  /** Closes the cursor and lets go of its bytes, so that a reader which was kept shows none. */
  public void giveBack() {
    close();
    buf = NO_BYTES;
    window = null;
    locator = null;
    scan = null;
    depth = pos = limit = 0;
    base = valueStart = 0;
  }

  /** Opens a source in any encoding. */
  public static Cursor open(
      Source source, @Nullable Charset declared, boolean inMemory, JsonOptions options) {
    return new Cursor(options, new Decoding(source, declared), inMemory);
  }

  /** Returns a cursor at the same place, on the same bytes, that reads no further input. */
  Cursor fork() {
    var copy = new Cursor(options, buf, pos, limit, base);
    copy.moveTo(this);
    copy.scan().fence = fence();
    copy.extent = extent;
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

  public final ErrorLocator locator() {
    if (locator == null) {
      locator = new ErrorLocator(newCounter());
    }
    return locator;
  }

  /** Returns a counter of lines and columns at the first byte. */
  LineColumnCounter newCounter() {
    return new LineColumnCounter(0, 1, 1);
  }

  public final ScanState scan() {
    if (scan == null) {
      scan = new ScanState();
    }
    return scan;
  }

  public final ShapeWalk walk() {
    return scan().walk(spans());
  }

  /** Returns the level whose current value is all that may be read, or NONE. */
  public final int fence() {
    return scan == null ? NONE : scan.fence;
  }

  /** Returns an independent cursor at the same place; {@link #loadAll} must have been called. */
  public Cursor copy() {
    Cursor copy = fork();
    copy.locator = locator().copy();
    return copy;
  }

  /** Brings all the rest of an input that is in memory into a buffer that will not change. */
  public void loadAll() {
    if (isLent) {
      int from = locator().firstIndex(this);
      buf = Arrays.copyOfRange(buf, from, limit);
      base += from;
      pos -= from;
      limit -= from;
      isLent = false;
    }
    while (more()) {
      // Each round keeps all from the cursor's position on.
    }
  }

  /** Returns the kind of the next token, without consuming it. */
  public Token peek() {
    return nextKind();
  }

  final Token nextKind() {
    return switch (settle()) {
      case VALUE -> {
        Token kind = kind();
        if (kind == Token.BOOLEAN || kind == Token.NULL) {
          literalEnd();
        }
        yield kind;
      }
      case KEY -> Token.KEY;
      case OBJECT_END -> Token.END_OBJECT;
      case ARRAY_END -> Token.END_ARRAY;
      default -> Token.END;
    };
  }

  /** Runs a skip, which is given the level, on the value at pos. */
  public void skipBy(ObjIntConsumer<Cursor> skip) {
    skip.accept(this, depth);
  }

  /** Makes sure that the value at pos has come whole, which matters only for chunked input. */
  public void awaitValue(ObjIntConsumer<Cursor> skip) {}

  /** Makes sure that the key at pos and the first byte of its value can be read in one go. */
  public void awaitMember() {}

  /** Passes separators up to the next token, and returns the settled state. */
  public int settle() {
    return state == VALUE ? VALUE : advance();
  }

  /** The whole table stands here, which also makes this too large to be inlined into fast paths. */
  private int advance() {
    if (depth == fence() && state == after) {
      return END;
    }
    while (state > END) {
      checkUsable();
      if (state == START) {
        RootValues.passByteOrderMark(this);
      }
      int c = next();
      state =
          switch (state) {
            case AFTER_MEMBER ->
                c == '}' ? OBJECT_END : consume(c == ',', OBJECT_COMMA, expectedAfterValue());
            case AFTER_ELEMENT ->
                c == ']' ? ARRAY_END : consume(c == ',', ARRAY_COMMA, expectedAfterValue());
            case AFTER_ROOT ->
                require(
                    c < 0 || (extent == Extent.LINE && nextBetweenRecords() < 0),
                    END,
                    expectedAfterValue());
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

  /** Returns what may follow a value here, for a message. */
  final String expectedAfterValue() {
    return depth == 0
        ? SyntaxErrors.endOf(this)
        : after == AFTER_MEMBER ? "',' or '}'" : "',' or ']'";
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

  /** Returns the kind of the value at pos, as far as its first byte tells. */
  public Token kind() {
    int first = buf[pos];
    Token kind = kindOf(first);
    if (kind == Token.NUMBER
        && first != '-'
        && !Numbers.isDigit(first)
        && !((first == 'N' || first == 'I') && options.allows(Extension.NON_FINITE_NUMBERS))) {
      throw SyntaxErrors.unexpected(this, 0, "a value");
    }
    return kind;
  }

  /** Returns the kind of a value that is known to be valid, by its first byte. */
  public static Token kindOf(int first) {
    return switch (first) {
      case '{' -> Token.BEGIN_OBJECT;
      case '[' -> Token.BEGIN_ARRAY;
      case '"' -> Token.STRING;
      case 't', 'f' -> Token.BOOLEAN;
      case 'n' -> Token.NULL;
      default -> Token.NUMBER;
    };
  }

  /** Moves to the next value and returns its first byte; {@code expected} is for the error. */
  public int toValue(String expected) {
    if (settle() != VALUE) {
      throw FieldErrors.mismatch(this, expected);
    }
    return buf[pos];
  }

  /** Returns whether the next value begins as null does, without consuming it. */
  public final boolean isNull() {
    return toValue("a value") == 'n';
  }

  /** Consumes the next value if it is null, and returns whether it was. */
  public final boolean skipNull() {
    if (!isNull()) {
      return false;
    }
    passLiteral();
    return true;
  }

  /** Moves to a value whose member or index has been set. */
  public void beginValueAt(int index) {
    pos = index;
    valueStart = base + index;
    state = VALUE;
  }

  /** Makes the key whose opening quote is at an index the current one. */
  public void setKeyAt(int quote) {
    member = base + quote;
  }

  /** Makes the element at an index of its array the current one. */
  public void setIndex(int index) {
    member = index;
  }

  /** Returns whether a key has been read, and its value not begun. */
  public boolean isAfterKey() {
    return state == KEY_READ || state == COLON;
  }

  /** Moves past a key, to an index. */
  public void finishKey(int end) {
    pos = end;
    state = KEY_READ;
  }

  /** Moves to the next element, which is at an index. */
  public void beginElementAt(int index) {
    member++;
    beginValueAt(index);
  }

  /**
   * Moves over valid text that a fast path has passed, up to a place between two tokens of the
   * innermost level. The last byte of that text tells the state.
   */
  public void catchUp(int end) {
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
  public void finishValue(int end) {
    pos = end;
    state = after;
  }

  /** Checks the literal at pos and moves past it. */
  public void passLiteral() {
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
  public void enter(boolean object) {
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
    if (isScanning() && skipLevel == NONE && !scan().reserve().isLeftAt(depth)) {
      throw breakWith(StackReserve.exhausted(locator().locate(this, 0, base + pos)));
    }
    return this;
  }

  /** Closes every level inside the given one, whose value then counts as read. */
  public void popTo(int level) {
    closeInside(level);
    state = after;
  }

  /** Leaves the innermost container by its closing bracket, which is at an index. */
  public void leave(int bracket) {
    pos = bracket + 1;
    popTo(depth - 1);
  }

  /** Holds the next value, so that {@link #reset} can go back to it. Returns its level. */
  public int mark() {
    toValue("a value");
    holdFrom(valueStart);
    return depth;
  }

  /** Holds the input from an offset in the window on, until {@link #release}. */
  public void holdFrom(long offset) {
    if (holds++ == 0) {
      heldFrom = offset;
    }
  }

  /** Goes back to the start of the marked value at a level, which is held to the limit. */
  public void reset(int level) {
    checkUsable();
    int reached = pos;
    backTo(level);
    checkSize(pos, reached);
  }

  final void backTo(int level) {
    popTo(level);
    pos = (int) (valueStart - base);
    comment = NO_COMMENT;
    state = VALUE;
  }

  /** Goes back inside containers that were closed without being read to their end. */
  public void reopen(int innermost, int stateThere) {
    if (innermost > 0) {
      restoreLevel(innermost);
    }
    state = stateThere;
  }

  public void release() {
    holds--;
  }

  /** Returns whether some value is marked, and so may be read again. */
  public boolean isHolding() {
    return holds > 0;
  }

  /** Makes every further read throw {@code failure} again, and returns it. */
  public RuntimeException breakWith(RuntimeException failure) {
    state = BROKEN;
    locator().failure = failure;
    return failure;
  }

  /** As {@link #breakWith}, for a failure inside the value of a level that is being skipped. */
  public RuntimeException failInSkip(int level, RuntimeException failure) {
    // The levels inside the skipped value know neither their keys nor their indexes.
    closeInside(level);
    return breakWith(failure);
  }

  /** Throws what broke the cursor, if anything has. */
  public void checkUsable() {
    if (state == BROKEN) {
      RuntimeException failure = locator().failure;
      throw failure != null ? failure : new IllegalStateException("the reader is closed");
    }
  }

  public void close() {
    state = BROKEN;
    if (window != null) {
      window.close();
    }
  }

  public JsonLimitException tooDeep(int index) {
    return new JsonLimitException(
        "containers are nested more than " + options.maxDepth() + " deep",
        "JsonOptions.withMaxDepth raises the limit",
        locate(index));
  }

  @Override
  public Location locate(int index) {
    int level = currentLevel();
    if (state == OBJECT_COMMA || state == KEY || state == ARRAY_COMMA) {
      level = depth - 1;
    }
    return locator().locate(this, skipLevel == NONE ? level : skipLevel, base + index);
  }

  @Override
  void beforeDrop(long offset) {
    locator().keepBefore(this, skipLevel == NONE ? currentLevel() : skipLevel, offset);
  }

  /** Returns the encoding that the input came in, for a message. */
  public Charset charset() {
    return window != null ? window.charset() : StandardCharsets.UTF_8;
  }

  /** Returns whether valid text of more than a byte a character is known to precede an index. */
  boolean followsMultiByteText(int index) {
    return (window != null && window.spans().hadMultiByteText())
        || locator().droppedMultiByteText
        || Utf8.hasMultiByteCharacter(buf, locator().firstIndex(this), index);
  }

  @Override
  public boolean isScanning() {
    return fence() != NONE;
  }

  @Override
  Cursor cursor() {
    return this;
  }
}
