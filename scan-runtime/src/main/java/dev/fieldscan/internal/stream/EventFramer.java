package dev.fieldscan.internal.stream;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Extent;
import dev.fieldscan.internal.cursor.RecordCursor;
import dev.fieldscan.internal.cursor.RecordSource;
import dev.fieldscan.internal.input.Chunks;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.JoinedLines;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.input.LineSplitter;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the data of each event in {@code text/event-stream}, pulled or pushed, as the HTML standard
 * says in "Parsing an event stream". An event is found before it is parsed, so no fault in it can
 * reach its neighbour.
 */
public final class EventFramer implements RecordSource {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] DATA = "data".getBytes(StandardCharsets.UTF_8);
  private static final byte[] DONE = "[DONE]".getBytes(StandardCharsets.UTF_8);
  private static final List<String> FIELDS = List.of("", "data", "event", "id", "retry");

  /** The bytes of a byte-order mark and of {@code "data: "}. */
  private static final int LONGEST_PREFIX = 9;

  private static final int FIRST_SIZE = 1024;
  private static final int LARGEST_KEPT = 1 << 20;
  private static final int SHOWN = 200;

  private final LineSplitter lines;
  private final boolean isFed;
  private final int mostBytes;
  private final RecordCursor cursor;
  private final JsonReader reader;

  private byte[] data = new byte[FIRST_SIZE];
  private int length;

  /** What counts against the limit: the data, and the prefixes of its lines after the first. */
  private long size;

  // Where the event's data begins in the stream. The line is 0 if there is no data yet.
  private long offset;
  private long line;
  private int column;
  private @Nullable JoinedLines joined;

  private boolean endsInsideData;

  /** Whether the rest of an event that was too long is being passed over. */
  private boolean passing;

  private boolean ended;

  /** The error of the event that was found, if it is known without a scan. */
  private @Nullable JsonException fault;

  /** How the input begins, until a field or comment has shown that it is an event stream. */
  private @Nullable StringBuilder beginning = new StringBuilder();

  private EventFramer(LineSplitter lines, JsonOptions options, boolean isFed) {
    this.lines = lines;
    this.isFed = isFed;
    mostBytes = longestLine(options) - LONGEST_PREFIX;
    cursor = new RecordCursor(options, this);

    reader = Readers.readerOf(cursor);
  }

  static EventFramer pulling(Input input, JsonOptions options) {
    return new EventFramer(
        LineSplitter.open(input, options.charset().orElse(null), longestLine(options)),
        options,
        false);
  }

  public static EventFramer of(Chunks chunks, JsonOptions options) {
    return new EventFramer(
        LineSplitter.open(chunks, options.charset().orElse(null), longestLine(options)),
        options,
        true);
  }

  private static int longestLine(JsonOptions options) {
    return Math.min(options.maxValueBytes(), 1_000_000_000) + LONGEST_PREFIX;
  }

  /**
   * Moves to the next event that has data, good or bad, and returns its reader for {@link #scan}.
   * Returns null if there is none, or none yet.
   *
   * @throws JsonSyntaxException if the input has ended and was no event stream
   */
  public @Nullable JsonReader next() {
    // What is pushed after [DONE] is read only to let go of it.
    while ((isFed || !ended) && lines.next()) {
      if (!ended && takeLine()) {
        return reader;
      }
    }
    if (ended || !lines.isAtEnd()) {
      return null;
    }
    ended = true;
    if (beginning != null && !beginning.isEmpty()) {
      throw notEvents(beginning.toString());
    }
    return takeCutEvent() ? reader : null;
  }

  /** Scans the event that {@link #next} has found, or throws what is wrong with it. */
  public <T> T scan(Function<JsonReader, T> body, boolean hasHandler) {
    try {
      if (fault != null) {
        throw fault;
      }
      return Records.scan(cursor, reader, body, hasHandler);
    } finally {
      forgetEvent();
    }
  }

  void close() {
    lines.close();
  }

  /** Returns whether the current line has ended an event, or shown it to be too long. */
  private boolean takeLine() {
    byte[] b = lines.bytes();
    int from = lines.from();
    int to = lines.to();
    if (lines.count() == 1 && startsWith(b, from, to, BYTE_ORDER_MARK)) {
      from += BYTE_ORDER_MARK.length;
    }
    if (from == to) {
      passing = false;
      if (openData()) {
        return true;
      }
      forgetEvent();
      return false;
    }
    if (beginning != null) {
      noteBeginning(beginning, b, from, to);
    }
    int value = from + DATA.length;
    if (passing || !startsWith(b, from, to, DATA) || (value < to && b[value++] != ':')) {
      return false;
    }
    if (value < to && b[value] == ' ') {
      value++;
    }
    boolean first = line == 0;
    if (first) {
      offset = lines.base() + value;
      line = lines.count();
      column = value - from + 1;
      // Most events are one line with an object, which is scanned where it lies.
      if (value < to && b[value] == '{' && to - value <= mostBytes && lines.passEmptyLine()) {
        cursor.open(b, value, to, lines.base(), false);
        return true;
      }
    }
    append(b, value, to, first, value - from);
    if (passing) {
      cursor.open(data, 0, length, offset, false);
      fault =
          new JsonLimitException(
              "the event is longer than " + mostBytes + " bytes",
              "JsonOptions.withMaxValueBytes raises the limit",
              cursor.locate(0));
    }
    return passing;
  }

  private void append(byte[] b, int from, int to, boolean first, int prefix) {
    size += to - from + (first ? 0 : prefix + 1);
    passing = size > mostBytes;
    // Of a line past the limit, only enough for the error's excerpt is kept.
    int count = passing ? Math.min(to - from, SHOWN) : to - from;
    if (data.length <= length + count) {
      data = Arrays.copyOf(data, Math.max(length + count + 1, 2 * length));
    }
    if (!first) {
      if (joined == null) {
        joined = new JoinedLines();
        joined.add(0, line, column - 1);
      }
      data[length++] = '\n';
      joined.add(lines.base() + from - (offset + length), lines.count(), prefix);
    }
    System.arraycopy(b, from, data, length, count);
    length += count;
    endsInsideData = !lines.endedInLineBreak();
  }

  /** Opens the cursor on the data, and returns false if that is blank or ends the stream. */
  private boolean openData() {
    int first = Whitespace.skip(data, 0, length);
    if (first == length) {
      return false;
    }
    if (isDone(first)) {
      ended = true;
      return false;
    }
    cursor.open(data, 0, length, offset, false);
    return true;
  }

  private boolean isDone(int first) {
    return startsWith(data, first, length, DONE)
        && Whitespace.skip(data, first + DONE.length, length) == length;
  }

  /**
   * Returns whether the input's end has cut off an event. Only a whole container is sure to be all.
   */
  private boolean takeCutEvent() {
    int first = Whitespace.skip(data, 0, length);
    if (first == length ? !endsInsideData : isDone(first)) {
      return false;
    }
    boolean whole = first < length && (data[first] == '{' || data[first] == '[') && parses();
    cursor.open(data, 0, length, offset, false);
    if (!whole) {
      fault =
          new JsonSyntaxException(
              "expected the rest of an event, found the end of the input",
              "the stream is cut off",
              cursor.locate(length),
              true);
    }
    return true;
  }

  private boolean parses() {
    cursor.open(data, 0, length, offset, false);
    try {
      cursor.settle();
      Skipping.checked(cursor, 0);
      cursor.settle();
      return true;
    } catch (JsonSyntaxException e) {
      return false;
    } catch (JsonLimitException e) {
      // The scan meets the same limit, and reports it with its path.
      return true;
    }
  }

  private void forgetEvent() {
    line = size = length = 0;
    endsInsideData = false;
    joined = null;
    fault = null;
    if (data.length > LARGEST_KEPT) {
      data = new byte[FIRST_SIZE];
    }
  }

  private void noteBeginning(StringBuilder shown, byte[] b, int from, int to) {
    String text = new String(b, from, Math.min(to - from, SHOWN), StandardCharsets.UTF_8);
    int colon = text.indexOf(':');
    if (FIELDS.contains(colon < 0 ? text : text.substring(0, colon))) {
      beginning = null;
    } else if (shown.length() < SHOWN && !text.isBlank()) {
      shown.append(shown.isEmpty() ? "" : " ").append(text.strip());
    }
  }

  private JsonSyntaxException notEvents(String text) {
    byte[] shown = text.getBytes(StandardCharsets.UTF_8);
    line = column = 1;
    cursor.open(shown, 0, shown.length, 0, false);
    return new JsonSyntaxException(
        "expected an event stream, found text that begins " + text,
        "it has no field or comment; if it is the body of an error, check the status first",
        cursor.locate(0),
        FIELDS.stream().anyMatch(field -> field.startsWith(text)));
  }

  private static boolean startsWith(byte[] b, int from, int to, byte[] word) {
    int same = 0;
    while (same < word.length && from + same < to && b[from + same] == word[same]) {
      same++;
    }
    return same == word.length;
  }

  @Override
  public LineColumnCounter counter() {
    return new LineColumnCounter(offset, line, column, joined);
  }

  @Override
  public Charset charset() {
    return lines.charset();
  }

  @Override
  public Extent extent() {
    return Extent.EVENT;
  }

  /** Earlier events are not searched: the standard allows nothing but UTF-8. */
  @Override
  public boolean followsMultiByteText() {
    return false;
  }

  @Override
  public boolean isInWindow() {
    return true;
  }
}
