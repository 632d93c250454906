package dev.fieldscan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.rewrite.Rule;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonValue;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One change for a {@link JsonRewriter} to make, to every value that a path names. Immutable.
 *
 * <p>No path is required, and one that runs into another kind of value matches nothing. Every
 * method throws {@link IllegalArgumentException} for a malformed path, and for a value that {@link
 * JsonValue#of} refuses.
 */
public final class Edit {
  private static final byte[] NO_TEXT = {};

  final Rule rule;

  private Edit(
      Rule.Action action, CharSequence path, byte[] text, @Nullable Builtin<byte[]> update) {
    rule = new Rule(action, PathText.parse(path), text, update);
  }

  /** Returns an edit that writes a value in place of each that is there. It adds none. */
  public static Edit replace(CharSequence path, @Nullable Object value) {
    return new Edit(Rule.Action.REPLACE, path, textOf(value), null);
  }

  /**
   * Returns an edit that reads each value and writes the function's result in its place. A null is
   * left alone unless the decoder takes one. If the decoder or the function fails, or the result is
   * nothing that {@link JsonValue#of} takes, the rewrite throws an {@link
   * IncompatibleFieldException} or the decoder's error.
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
        return textOf(value);
      } catch (IllegalArgumentException e) {
        throw FieldErrors.incompatible(
            cursorOf(reader),
            "its update gave a "
                + value.getClass().getName()
                + ", which JsonValue.of does not take",
            e);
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
    return new Edit(Rule.Action.PUT, path, textOf(value), null);
  }

  /**
   * Returns an edit that keeps each value. With any of these, only kept values remain, with the
   * containers around them and the root. Other edits apply inside kept values.
   */
  public static Edit keep(CharSequence path) {
    return new Edit(Rule.Action.KEEP, path, NO_TEXT, null);
  }

  private static byte[] textOf(@Nullable Object value) {
    var text = new ByteArrayOutputStream();
    JsonValue.of(value).writeTo(JsonWriter.to(text));
    return text.toByteArray();
  }

  /** Returns the kind of edit and its path, without any value. */
  @Override
  public String toString() {
    return rule.action().name().toLowerCase(Locale.ROOT) + " " + PathText.format(rule.path());
  }
}
