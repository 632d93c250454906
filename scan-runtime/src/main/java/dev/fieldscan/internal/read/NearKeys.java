package dev.fieldscan.internal.read;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorLocator;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the key that was meant when a required field is missing. It reads the object again once
 * the error is certain, so a scan that succeeds pays nothing, and an object that has left the
 * window gives no advice.
 */
public final class NearKeys {
  /** The bytes that all errors of one input may read again. */
  private static final int MOST_BYTES = 16 << 20;

  private static final int MOST_PATHS = 10;

  /** How many objects further out may hold the path as one key. */
  private static final int MOST_LEVELS_OUT = 3;

  /** Shorter keys that differ in one letter are seldom the same word. */
  private static final int SHORTEST_MISSPELLED = 5;

  private NearKeys() {}

  /** Returns the error for required paths that the value just read lacks; "" is that value. */
  public static MissingFieldException missing(Cursor c, List<String> relativePaths) {
    return FieldErrors.missing(c, relativePaths, advice(c, relativePaths));
  }

  /** As {@link #missing}, for those of the paths that are not null; returns null if all are. */
  public static @Nullable MissingFieldException missingIfAny(Cursor c, @Nullable String[] paths) {
    List<String> lacking = Arrays.stream(paths).filter(Objects::nonNull).distinct().toList();
    return lacking.isEmpty() ? null : missing(c, lacking);
  }

  /** Returns advice on some paths that the value just read lacks, or null. */
  private static @Nullable String advice(Cursor c, List<String> relativePaths) {
    // Under a union or a fallback the error is likely to be dropped.
    if (c.isHolding() || c.scan().unionMemo != null) {
      return null;
    }
    for (String path : relativePaths.subList(0, Math.min(MOST_PATHS, relativePaths.size()))) {
      List<String> keys =
          PathText.parse(path).stream()
              .takeWhile(step -> step.kind() == Step.Kind.KEY)
              .map(Step::key)
              .toList();
      if (!keys.isEmpty() && keys.get(0).startsWith("/") && c.currentLevel() == c.fence()) {
        return "the path looks like a JSON Pointer, but is read as a key; FieldPath.pointer reads pointers";
      }
      String advice = keys.isEmpty() ? null : joinedKey(c, keys);
      advice = advice != null || keys.isEmpty() ? advice : similarKey(c, keys.get(0));
      advice = advice != null || keys.isEmpty() ? advice : keyBelow(c, keys.get(0));
      if (advice != null) {
        return advice;
      }
    }
    return null;
  }

  /** Finds the one key {@code log.level} for the path {@code log.level}. */
  private static @Nullable String joinedKey(Cursor c, List<String> lacking) {
    List<String> keys = new ArrayList<>(lacking);
    int innermost = c.currentLevel();
    for (int level = innermost; innermost - level <= MOST_LEVELS_OUT; level--) {
      String whole = String.join(".", keys) + ".";
      int shortest = String.join(".", keys.subList(0, innermost - level + 1)).length();
      int oneKey = keys.get(0).length();
      Predicate<String> isJoined =
          key -> key.length() > oneKey && key.length() >= shortest && whole.startsWith(key + ".");
      List<String> found = keys.size() > 1 ? keysAt(c, level, isJoined) : List.of();
      if (!found.isEmpty()) {
        return "the object has a single key with dots in it, whose path is written "
            + path(found.get(0));
      }
      if (!c.isObjectAt(level)) {
        break;
      }
      keys.add(0, ErrorLocator.key(c, level));
    }
    return null;
  }

  private static @Nullable String similarKey(Cursor c, String wanted) {
    String letters = letters(wanted);
    List<String> similar =
        keysAt(
            c,
            c.currentLevel(),
            key ->
                key.length() <= 2 * wanted.length() + 2
                    && (letters(key).equals(letters) || isOneSlipFrom(letters(key), letters)));
    if (similar.isEmpty() || similar.contains(wanted)) {
      return null;
    }
    for (KeyNaming naming : KeyNaming.values()) {
      if (similar.contains(naming.keyOf(wanted))) {
        return "the object has "
            + path(naming.keyOf(wanted))
            + ": use that path, or for a component's own name @Scan(naming = "
            + naming
            + ")";
      }
    }
    String nearest =
        similar.stream()
            .filter(key -> letters(key).equals(letters))
            .findFirst()
            .orElse(similar.get(0));
    return "the object has the similar key " + path(nearest);
  }

  /**
   * Finds {@code data.id} or {@code data[*].id} for {@code id}, unless the object has an id too.
   */
  private static @Nullable String keyBelow(Cursor c, String wanted) {
    List<List<Step>> found = new ArrayList<>();
    forEachMember(
        c,
        c.currentLevel(),
        (key, object) -> {
          if (key.equals(wanted)) {
            found.add(List.of());
          } else if (found.isEmpty()) {
            boolean isArray = object.kind() == Token.BEGIN_ARRAY;
            if (holdsKey(object, wanted)) {
              found.add(
                  isArray
                      ? List.of(Step.ofKey(key), Step.ANY_INDEX, Step.ofKey(wanted))
                      : List.of(Step.ofKey(key), Step.ofKey(wanted)));
            }
          }
        });
    return found.size() != 1 || found.get(0).isEmpty()
        ? null
        : "the object has that key one level down, at " + PathText.format(found.get(0));
  }

  /** Looks ahead for a key in the next value, or in its first element if it is an array. */
  private static boolean holdsKey(Cursor c, String wanted) {
    int level = c.mark();
    if (c.kind() == Token.BEGIN_ARRAY) {
      c.enter(false);
    }
    boolean holds = false;
    if (c.settle() == Cursor.VALUE && c.kind() == Token.BEGIN_OBJECT) {
      c.enter(true);
      while (!holds && c.settle() == Cursor.KEY) {
        holds = StringReads.key(c).equals(wanted);
        c.settle();
        Skipping.value(c);
      }
    }
    c.reset(level);
    c.release();
    return holds;
  }

  private static String path(String key) {
    return PathText.format(List.of(Step.ofKey(key)));
  }

  private static String letters(String key) {
    return key.replace("_", "").replace("-", "").replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /** Returns whether one letter was added, lost, changed or swapped with the next. Digits count. */
  private static boolean isOneSlipFrom(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    if (shorter < SHORTEST_MISSPELLED || Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int start = 0;
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    String x = a.substring(start, a.length() - end);
    String y = b.substring(start, b.length() - end);
    boolean isSwap =
        x.length() == 2
            && y.length() == 2
            && x.charAt(0) == y.charAt(1)
            && x.charAt(1) == y.charAt(0);
    return (isSwap || (x.length() <= 1 && y.length() <= 1))
        && (x + y).chars().noneMatch(Character::isDigit);
  }

  /** Returns the keys that pass a test, of the object that is the current value of a level. */
  private static List<String> keysAt(Cursor c, int level, Predicate<String> test) {
    List<String> found = new ArrayList<>();
    forEachMember(
        c,
        level,
        (key, object) -> {
          if (test.test(key)) {
            found.add(key);
          }
        });
    return found;
  }

  /** Hands over each key of a level's object, with a cursor at its value, to be left unread. */
  private static void forEachMember(Cursor c, int level, BiConsumer<String, Cursor> action) {
    ErrorLocator locator = c.locator();
    long start = c.valueStartAt(level) - c.base;
    if (start < 0 || c.buf[(int) start] != '{' || locator.bytesReadAgain >= MOST_BYTES) {
      return;
    }
    int from = (int) start;
    int to = from + Math.min(c.limit - from, MOST_BYTES - locator.bytesReadAgain);
    Cursor object = Cursor.open(new Input.Bytes(c.buf, from, to, true, false), c.options);
    try {
      object.enter(true);
      while (object.settle() == Cursor.KEY) {
        String key = StringReads.key(object);
        object.settle();
        action.accept(key, object);
        Skipping.value(object);
      }
    } catch (JsonException cutOrDamaged) {
      // An object further out may not have been read to its end. Its keys so far will do.
    }
    locator.bytesReadAgain += object.pos - from;
  }
}
