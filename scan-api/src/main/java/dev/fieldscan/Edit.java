package dev.fieldscan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.EditText;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.rewrite.Conditions;
import dev.fieldscan.internal.rewrite.Rule;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One change for a {@link JsonRewriter} to make, to every value that a path names. Immutable.
 *
 * <p>No path is required, and one that runs into another kind of value matches nothing. Every
 * method throws {@link IllegalArgumentException} for a malformed path, and for a value that has no
 * JSON. A value is what {@link JsonValue#of} takes, a time, a UUID or a URI, written as text, or a
 * {@link JsonView}, whose JSON is checked.
 *
 * <p>Conditions add up, and see the input. Where one fails, the edit is no match, so later edits
 * and those inside the value apply. What a condition or an action throws ends the rewrite as for
 * {@link #update}. {@link #put} and {@link #keep} refuse a condition.
 */
public final class Edit {
  private static final byte[] NO_TEXT = {};

  final Rule rule;

  private Edit(
      Rule.Action action, CharSequence path, byte[] text, @Nullable Builtin<byte[]> update) {
    this(new Rule(action, PathText.parse(path), text, update, Conditions.NONE, null));
  }

  private Edit(Rule rule) {
    this.rule = rule;
  }

  /** Returns an edit that writes a value in place of each that is there. It adds none. */
  public static Edit replace(CharSequence path, @Nullable Object value) {
    return new Edit(Rule.Action.REPLACE, path, EditText.of(value, null), null);
  }

  /**
   * Returns an edit that reads each value and writes the function's result in its place. A null is
   * left alone unless the decoder takes one. Bytes, enum constants and times are written as the
   * decoder reads them, and the edits whose paths lie below apply to the result. If the decoder or
   * the function fails, or the result is nothing that {@link JsonValue#of} takes, the rewrite
   * throws an {@link IncompatibleFieldException} or the decoder's error.
   */
  public static <T> Edit update(
      CharSequence path,
      Decoder<T> decoder,
      Function<? super T, ? extends @Nullable Object> function) {
    return new Edit(
        Rule.Action.UPDATE, path, NO_TEXT, new Update(Builtin.of(decoder.<Object>map(function))));
  }

  /** Gives the JSON of what another decoder reads. */
  private static final class Update extends Builtin<byte[]> {
    private final Builtin<?> result;

    Update(Builtin<?> result) {
      this.result = result;
    }

    @Override
    public boolean takesNull() {
      return result.takesNull();
    }

    @Override
    public byte[] decode(JsonReader reader) {
      Object value = result.decode(reader);
      try {
        return EditText.of(value, result);
      } catch (IllegalArgumentException e) {
        // The cause is left out, since it may quote the result.
        throw FieldErrors.incompatible(
            cursorOf(reader),
            value instanceof JsonView
                ? "its update gave a view that is not strict JSON"
                : "its update gave a "
                    + value.getClass().getName()
                    + ", which JsonValue.of does not take",
            null);
      }
    }
  }

  /**
   * Returns an edit that removes each member or element, with one comma.
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public static Edit remove(CharSequence path) {
    return new Edit(Rule.Action.REMOVE, path, NO_TEXT, null);
  }

  /**
   * Returns an edit that replaces a member, or else adds it last in its object. Objects that are
   * missing or null on the way are added, as far as the rest of the path is keys. Any other value
   * in the way is an {@link IncompatibleFieldException}.
   *
   * @throws IllegalArgumentException unless the path ends in a key and has no {@code **}
   */
  public static Edit put(CharSequence path, @Nullable Object value) {
    return new Edit(Rule.Action.PUT, path, EditText.of(value, null), null);
  }

  /**
   * Returns an edit that keeps each value. With any of these, only kept values remain, with the
   * containers around them and the root. Other edits apply inside kept values.
   */
  public static Edit keep(CharSequence path) {
    return new Edit(Rule.Action.KEEP, path, NO_TEXT, null);
  }

  /**
   * Returns an edit that opens each string which holds JSON to all the other edits, so that their
   * paths go through it. If they change nothing there, the string stays byte for byte. Any other
   * kind of value is edited as it stands. A string that is not JSON is an {@link
   * IncompatibleFieldException}, unless a condition rules it out.
   */
  public static Edit embedded(CharSequence path) {
    List<Step> steps =
        PathText.parse(path).stream()
            .map(step -> step.equals(Step.OTHER_KEYS) ? Step.ANY_KEY : step)
            .toList();
    return new Edit(new Rule(Rule.Action.EMBEDDED, steps, NO_TEXT, null, Conditions.NONE, null));
  }

  /**
   * Returns an edit that gives each member another key. Other edits apply to its value by the old
   * path. If the object would have the new key twice, the rewrite throws a {@link
   * DuplicateFieldException}.
   *
   * @throws IllegalArgumentException if the path cannot lead to a member
   */
  public static Edit rename(CharSequence path, String key) {
    return new Edit(
        Rule.Action.RENAME, path, EditText.of(Objects.requireNonNull(key, "key"), null), null);
  }

  /**
   * Returns this edit for the members alone whose decoded key passes a test. The answer is
   * remembered, so it must depend on nothing but the key.
   */
  public Edit ifKey(Predicate<? super String> test) {
    return new Edit(rule.with(rule.conditions().andKey(Objects.requireNonNull(test, "test"))));
  }

  /** Returns this edit for the strings, numbers, booleans and nulls alone that pass a test. */
  public Edit ifScalar(Predicate<? super JsonValue> test) {
    return new Edit(rule.with(rule.conditions().andScalar(ofScalars(test))));
  }

  /**
   * Returns this edit for the members alone in whose object a scalar with some key passes a test.
   * If that may come later, the text up to it is held, within {@link
   * JsonOptions#withMaxValueBytes}.
   */
  public Edit ifSibling(String key, Predicate<? super JsonValue> test) {
    return new Edit(
        rule.with(
            rule.conditions().andSibling(Objects.requireNonNull(key, "key"), ofScalars(test))));
  }

  /** Returns this edit with an action that runs once for each value that the edit wins. */
  public Edit onMatch(Runnable action) {
    return new Edit(rule.andOnMatch(Objects.requireNonNull(action, "action")));
  }

  private static Predicate<Object> ofScalars(Predicate<? super JsonValue> test) {
    Objects.requireNonNull(test, "test");
    return value -> test.test((JsonValue) value);
  }

  /** Reads a scalar for the conditions. */
  static Object scalar(JsonReader reader) {
    return reader.peek() == Token.STRING
        ? new JsonString(reader.nextString())
        : JsonValue.read(reader);
  }

  /** Returns the kind of edit and its path, without any value. */
  @Override
  public String toString() {
    return rule.action().name().toLowerCase(Locale.ROOT) + " " + PathText.format(rule.path());
  }
}
