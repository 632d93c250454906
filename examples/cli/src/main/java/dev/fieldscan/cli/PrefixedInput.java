package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.reader.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lines that have text before their JSON, with a space in place of each character of that text. The
 * library thus reads plain JSON Lines, and its lines and columns are those of the input. The
 * encoding stays as it is.
 */
final class PrefixedInput extends BlockInput {
  /**
   * What a line that is not blank has before its first brace.
   *
   * @param hasJson false if there is no brace, so that the text is the whole line
   */
  record Prefix(long line, String text, boolean hasJson) {}

  /** Longer marks come first, as that of UTF-32LE begins with that of UTF-16LE. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final int WIDEST_UNIT = 4;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Ends a line without a brace, so that the library finds it bad and not blank. */
  private static final String NO_JSON = "?";

  private final InputStream in;
  private final JsonOptions options;
  private final Deque<Prefix> prefixes = new ArrayDeque<>();
  private final ByteArrayOutputStream prefix = new ByteArrayOutputStream();
  private final ByteArrayOutputStream blanked = new ByteArrayOutputStream();
  private InputStream ready = InputStream.nullInputStream();

  /** Begins with the bytes that have been read but are too few for a code unit. */
  private final byte[] raw = new byte[64 * 1024];

  private int rawLength;
  private boolean ended;
  private Charset charset = UTF_8;

  /** The bytes in a code unit, or 0 until the charset is known. */
  private int width;

  private int brace;
  private int lineFeed;
  private int carriageReturn;
  private int lastUnit = -1;
  private boolean isInJson;
  private boolean anyText;
  private boolean anyJson;
  private long line = 1;

  PrefixedInput(InputStream in, JsonOptions options) {
    this.in = in;
    this.options = options;
  }

  /**
   * Returns whether braces and line ends can be found in a charset's bytes without decoding them.
   */
  static boolean canRead(Charset charset) {
    return UNICODE.contains(charset)
        || charset.name().matches("UTF-(16|32)")
        || (charset.canEncode() && Arrays.equals("{\n".getBytes(charset), "{\n".getBytes(UTF_8)));
  }

  /**
   * Returns the prefix of the first line from this one on that is not blank, and forgets others.
   */
  @Nullable Prefix from(long firstLine) {
    while (!prefixes.isEmpty() && prefixes.getFirst().line < firstLine) {
      prefixes.removeFirst();
    }
    return prefixes.peekFirst();
  }

  /** Returns whether the lines so far were not all blank, and none had a brace. */
  boolean lacksJson() {
    return anyText && !anyJson;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (ready.available() == 0 && !ended) {
      int count = in.read(raw, rawLength, raw.length - rawLength);
      ended = count < 0;
      rawLength += Math.max(0, count);
      if (width > 0 || rawLength >= WIDEST_UNIT || ended || isShortUtf8Line()) {
        blank(width > 0 ? 0 : chooseCharset());
      }
      ready = new ByteArrayInputStream(blanked.toByteArray());
      blanked.reset();
    }
    return ready.read(bytes, offset, length);
  }

  /** A first line that is just an empty object must not wait for a fourth byte. */
  private boolean isShortUtf8Line() {
    return rawLength > 1 && raw[0] == '{' && raw[1] == '}';
  }

  /**
   * Decides as the library will: by a mark, by name, or by the zeros. Returns the mark's length.
   */
  private int chooseCharset() {
    Optional<Charset> marked =
        UNICODE.stream().filter(each -> startsWith(BYTE_ORDER_MARK, each)).findFirst();
    charset =
        marked
            .or(options::charset)
            .or(() -> UNICODE.stream().filter(this::startsWithAscii).findFirst())
            .orElse(UTF_8);
    charset = charset.name().equals("UTF-16") ? UTF_16BE : charset;
    width = "{".getBytes(charset).length;
    brace = unitAt("{".getBytes(charset), 0);
    lineFeed = unitAt("\n".getBytes(charset), 0);
    carriageReturn = unitAt("\r".getBytes(charset), 0);
    int mark = marked.isPresent() ? BYTE_ORDER_MARK.getBytes(charset).length : 0;
    blanked.write(raw, 0, mark);
    return mark;
  }

  private boolean startsWith(String text, Charset candidate) {
    byte[] start = text.getBytes(candidate);
    return rawLength >= start.length && Arrays.equals(raw, 0, start.length, start, 0, start.length);
  }

  private boolean startsWithAscii(Charset candidate) {
    return IntStream.range(1, 0x80).anyMatch(c -> startsWith(Character.toString(c), candidate));
  }

  private int unitAt(byte[] bytes, int at) {
    int unit = bytes[at];
    for (int i = 1; i < width; i++) {
      unit = unit << 8 | (bytes[at + i] & 0xFF);
    }
    return unit;
  }

  private void blank(int from) {
    int end = rawLength - (rawLength - from) % width;
    int start = from;
    for (int at = from; at < end; at += width) {
      int unit = unitAt(raw, at);
      if (unit == lineFeed || unit == carriageReturn) {
        take(start, at);
        endLine();
        blanked.write(raw, at, width);
        start = at + width;
        int before = at == from ? lastUnit : unitAt(raw, at - width);
        line += unit == lineFeed && before == carriageReturn ? 0 : 1;
      } else if (unit == brace && !isInJson) {
        take(start, at);
        start = at;
        beginJson(at);
      }
    }
    lastUnit = end > from ? unitAt(raw, end - width) : lastUnit;
    take(start, ended ? rawLength : end);
    if (ended) {
      endLine();
    }
    rawLength -= end;
    System.arraycopy(raw, end, raw, 0, rawLength);
  }

  private void take(int from, int to) {
    if (isInJson) {
      blanked.write(raw, from, to - from);
    } else if (prefix.size() <= options.maxValueBytes()) {
      // What is past the limit is not needed: the library refuses the line for its length.
      prefix.write(raw, from, to - from);
    }
  }

  private void beginJson(int at) {
    if (width > 1 || charset.equals(UTF_8) || standsAlone(raw[at])) {
      endPrefix(true);
      isInJson = true;
      anyJson = true;
    }
  }

  /** In a charset such as Shift_JIS, a brace's byte may be the second half of a character. */
  private boolean standsAlone(byte last) {
    byte[] text = Arrays.copyOf(prefix.toByteArray(), prefix.size() + 1);
    text[prefix.size()] = last;
    return new String(text, charset).endsWith("{");
  }

  private void endLine() {
    if (!isInJson) {
      endPrefix(false);
    }
    isInJson = false;
  }

  private void endPrefix(boolean hasJson) {
    String text = prefix.toString(charset);
    prefix.reset();
    // Files that were joined may have a mark at the start of any line.
    text = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    if (hasJson || !text.isBlank()) {
      anyText = true;
      prefixes.addLast(new Prefix(line, text, hasJson));
      String spaces = " ".repeat(text.codePointCount(0, text.length()));
      blanked.writeBytes((hasJson ? spaces : spaces + NO_JSON).getBytes(charset));
    }
  }
}
