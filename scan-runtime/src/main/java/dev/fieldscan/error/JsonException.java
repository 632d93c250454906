package dev.fieldscan.error;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the input. The message says what was expected, what was found and where. It is one
 * line and holds no field's value, so it is safe to log; {@link #excerpt()} shows the text itself.
 * Only the message for input that is no event stream at all quotes how it begins.
 */
public abstract class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_PATH_SHOWN = 400;

  private final String reason;
  private final @Nullable String advice;
  private final Location location;

  JsonException(
      String reason, @Nullable String advice, Location location, @Nullable Throwable cause) {
    this(reason, advice, location, cause, true);
  }

  JsonException(
      String reason,
      @Nullable String advice,
      Location location,
      @Nullable Throwable cause,
      boolean traced) {
    super(null, cause, true, traced);
    this.reason = reason;
    this.advice = advice;
    this.location = location;
  }

  /**
   * Returns the path of the value at fault, or {@code ""} for the whole document. Past its first
   * 4,096 characters, the input's long keys are cut short with three dots.
   */
  public final String path() {
    return location.path();
  }

  /** Returns the number of bytes before the fault. Other encodings are counted as UTF-8. */
  public final long offset() {
    return location.offset();
  }

  /** Returns the line of the fault, counted from 1. LF, CRLF and CR each end a line. */
  public final long line() {
    return location.line();
  }

  /** Returns the column of the fault in code points, counted from 1. */
  public final long column() {
    return location.column();
  }

  /** Returns the text around the fault, with a caret below it. It may hold field values. */
  public final String excerpt() {
    return location.excerpt();
  }

  /** Returns the path and position as one value. */
  public final Location location() {
    return location;
  }

  /** Returns what is wrong, without the path, the position or advice. */
  public final String reason() {
    return reason;
  }

  /** Returns the way out that the message names, such as an option to set, or null. */
  public final @Nullable String advice() {
    return advice;
  }

  @Override
  public String getMessage() {
    var text = new StringBuilder();
    String path = path();
    if (path.length() > LONGEST_PATH_SHOWN) {
      int half = LONGEST_PATH_SHOWN / 2;
      path = path.substring(0, half) + " ... " + path.substring(path.length() - half);
    }
    if (!path.isEmpty()) {
      text.append(path).append(": ");
    }
    text.append(reason);
    if (line() > 0) {
      text.append(" (line ").append(line()).append(", column ").append(column()).append(')');
    }
    if (advice != null) {
      text.append("; ").append(advice);
    }
    return oneLine(text);
  }

  private static String oneLine(CharSequence text) {
    var line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        line.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }
}
