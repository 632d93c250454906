package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.Location;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the errors about a cursor's current value. No message holds the value itself. */
public final class FieldErrors {
  private static final int MOST_PATHS_SHOWN = 10;

  private FieldErrors() {}

  /** Makes the error for an unexpected token. Throws if the token or the call is invalid. */
  public static IncompatibleFieldException mismatch(Cursor c, String expected) {
    int state = c.settle();
    if (state == Cursor.END) {
      throw new IllegalStateException(
          "cannot read "
              + expected
              + (!c.isScanning()
                  ? ": the input has ended"
                  : ": a callback or decoder cannot read past its own value"));
    }
    if (state == Cursor.KEY) {
      throw new IllegalStateException("cannot read " + expected + ": a key is next");
    }
    if (state != Cursor.VALUE) {
      String end = state == Cursor.OBJECT_END ? "object" : "array";
      return atToken(c, "expected " + expected + ", found the end of the " + end);
    }
    Token kind = c.kind();
    JsonSyntaxException foreign = c.depth == 0 ? SyntaxErrors.foreignStart(c) : null;
    if (foreign != null) {
      throw foreign;
    }
    if (kind == Token.NUMBER) {
      c.numberEnd(Math.min(c.options.maxNumberLength(), c.mostHeld - 1));
    } else if (kind == Token.BOOLEAN || kind == Token.NULL) {
      c.literalEnd();
    }
    c.locator().refusedRootArray |= kind == Token.BEGIN_ARRAY && c.depth == 0;
    String advice = KindAdvice.of(c, expected, kind);
    return incompatible(
        c, "expected " + expected + ", found " + describe(kind), advice, atValue(c), null);
  }

  private static String describe(Token kind) {
    return switch (kind) {
      case BEGIN_OBJECT -> "an object";
      case BEGIN_ARRAY -> "an array";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      default -> "null";
    };
  }

  /** An error about the open container, at the token that is next in it. */
  public static IncompatibleFieldException atToken(Cursor c, String reason) {
    Location location = c.locator().locate(c, c.depth - 1, c.base + c.pos);
    return incompatible(c, reason, null, location, null);
  }

  public static IncompatibleFieldException incompatible(
      Cursor c, String reason, @Nullable Throwable cause) {
    Location blamed = cause == null ? null : c.locator().origins.blamed(cause);
    return incompatible(c, reason, null, blamed != null ? blamed : atValue(c), cause);
  }

  /** Makes an error, which has no stack trace during a {@linkplain Trials trial}. */
  public static IncompatibleFieldException incompatible(
      Cursor c,
      String reason,
      @Nullable String advice,
      Location location,
      @Nullable Throwable cause) {
    return Trials.isOn(c)
        ? Trials.incompatible(reason, advice, location, cause)
        : new IncompatibleFieldException(reason, advice, location, cause);
  }

  public static DuplicateFieldException duplicate(Cursor c) {
    return new DuplicateFieldException(
        "the key appears twice",
        "JsonOptions.withDuplicates(FIRST or LAST) picks one",
        c.locator().locate(c, c.depth, c.member));
  }

  public static MissingFieldException missing(
      Cursor c, List<String> relativePaths, @Nullable String advice) {
    int level = c.currentLevel();
    StringBuilder here = ErrorLocator.path(c, level, true);
    List<String> paths = new ArrayList<>();
    for (String relative : relativePaths) {
      var path = new StringBuilder(here);
      PathText.parse(relative).forEach(step -> PathText.append(path, step));
      paths.add(path.toString());
    }
    long start = c.valueStartAt(level);
    String reason;
    if (start < c.base || c.buf[(int) (start - c.base)] != 'n') {
      reason =
          relativePaths.get(0).isEmpty()
              ? "required value is missing: none that fits was found"
              : "required field is missing";
    } else if (relativePaths.get(0).isEmpty()) {
      reason = "required value is missing: found null";
    } else {
      reason =
          "required field is missing: " + (here.isEmpty() ? "the document" : here) + " is null";
    }
    Location location = c.locator().locate(c, paths.get(0), level, start);
    String others = alsoMissing(paths);
    String both = others == null ? advice : advice == null ? others : others + "; " + advice;
    return missing(c, reason, both, location, paths);
  }

  /** Makes an error, which has no stack trace during a {@linkplain Trials trial}. */
  public static MissingFieldException missing(
      Cursor c, String reason, @Nullable String advice, Location location, List<String> paths) {
    return Trials.isOn(c)
        ? Trials.missing(reason, advice, location, paths)
        : new MissingFieldException(reason, advice, location, paths);
  }

  private static @Nullable String alsoMissing(List<String> paths) {
    if (paths.size() == 1) {
      return null;
    }
    int shown = Math.min(paths.size(), MOST_PATHS_SHOWN);
    return "also missing: "
        + String.join(", ", paths.subList(1, shown))
        + (shown < paths.size() ? " and " + (paths.size() - shown) + " more" : "");
  }

  /** Returns a new error like the given one, without the later ones that it carries. */
  public static FieldException copy(FieldException e, boolean traced) {
    if (e instanceof MissingFieldException missing) {
      return traced
          ? new MissingFieldException(e.reason(), e.advice(), e.location(), missing.paths())
          : Trials.missing(e.reason(), e.advice(), e.location(), missing.paths());
    }
    if (e instanceof DuplicateFieldException) {
      return new DuplicateFieldException(e.reason(), e.advice(), e.location());
    }
    return traced
        ? new IncompatibleFieldException(
            e.reason(), e.advice(), e.location(), Trials.tracedCause(e.getCause()))
        : Trials.incompatible(e.reason(), e.advice(), e.location(), e.getCause());
  }

  /** Returns an error without the later ones that it carries, which its message would count. */
  public static FieldException alone(FieldException e) {
    return e.all().size() == 1 ? e : copy(e, Trials.isTraced(e));
  }

  /** Returns the location of the current value, whether it is next, open or just read. */
  public static Location atValue(Cursor c) {
    if (c.state == Cursor.KEY_READ || c.state == Cursor.COLON || c.state == Cursor.START) {
      c.settle();
    }
    int level = c.currentLevel();
    return c.locator().locate(c, level, c.valueStartAt(level));
  }
}
