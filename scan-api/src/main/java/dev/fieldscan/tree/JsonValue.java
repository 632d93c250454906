package dev.fieldscan.tree;

import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.writer.JsonWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value held in memory, for the parts of a document whose shape is unknown. Immutable, and
 * safe to share between threads.
 *
 * <pre>{@code
 * JsonValue order = JsonValue.read(Json.view("{\"items\": [{\"price\": 9.50}]}"));
 * BigDecimal price = order.at("items[0].price").orElseThrow().asBigDecimal();
 * }</pre>
 *
 * <p>{@code toString()} is compact JSON. {@code equals} ignores the order of keys and the spelling
 * of numbers. No method recurses, so a tree of any depth is safe on any thread.
 *
 * <p>The {@code as} methods never coerce. On a value of another kind they throw {@link
 * dev.fieldscan.error.IncompatibleFieldException}, saying what they found.
 */
public sealed interface JsonValue
    permits JsonObject, JsonArray, JsonString, JsonNumber, JsonBoolean, JsonNull {

  /**
   * Reads the whole input of a view, or the value that is next in a reader. A key that appears
   * twice in one object follows the duplicate rule of the source's options.
   *
   * @throws dev.fieldscan.error.JsonException if the input is malformed, is beyond a limit or holds
   *     a duplicate that the options refuse
   */
  static JsonValue read(JsonSource in) {
    return TreeReader.read(in);
  }

  /**
   * Copies Java data into a tree. It takes {@code null}, a {@code Boolean}, a finite {@code
   * Number}, a {@code CharSequence}, a {@code Character}, an enum (as its name), a {@code
   * JsonValue}, and any {@code Collection}, array or {@code Map} with string keys that holds these.
   *
   * @throws IllegalArgumentException for anything else, and for a container that holds itself; the
   *     message gives the path
   */
  static JsonValue of(@Nullable Object value) {
    return FromJava.convert(value);
  }

  /** Returns this value as an object. */
  default JsonObject asObject() {
    throw AccessorErrors.of("an object", this);
  }

  /** Returns this value as an array. */
  default JsonArray asArray() {
    throw AccessorErrors.of("an array", this);
  }

  /** Returns the decoded text of this string. */
  default String asString() {
    throw AccessorErrors.of("a string", this);
  }

  /** Returns this boolean. */
  default boolean asBoolean() {
    throw AccessorErrors.of("a boolean", this);
  }

  /**
   * Returns this number, which must be an integer in range, however spelled: {@code 1e2} is one.
   */
  default int asInt() {
    throw AccessorErrors.of("an int", this);
  }

  /** Returns this number, which must be an integer in range, however spelled. */
  default long asLong() {
    throw AccessorErrors.of("a long", this);
  }

  /** Returns the {@code float} nearest to this number, which must not overflow. */
  default float asFloat() {
    throw AccessorErrors.of("a float", this);
  }

  /** Returns the {@code double} nearest to this number, which must not overflow. */
  default double asDouble() {
    throw AccessorErrors.of("a double", this);
  }

  /**
   * Returns this number, which must be an integer, however spelled.
   *
   * @throws dev.fieldscan.error.JsonLimitException if its exponent stands for more digits than the
   *     options it was read with allow
   */
  default BigInteger asBigInteger() {
    throw AccessorErrors.of("an integer", this);
  }

  /**
   * Returns this number exactly.
   *
   * @throws dev.fieldscan.error.JsonLimitException if its exponent stands for more digits than the
   *     options it was read with allow
   */
  default BigDecimal asBigDecimal() {
    throw AccessorErrors.of("a number", this);
  }

  /** Returns whether this is JSON's {@code null}. */
  default boolean isNull() {
    return this instanceof JsonNull;
  }

  /**
   * Returns the value at a path below this one. It is empty if a key or index is absent or the path
   * runs into a value of another kind; a {@code null} at the end of the path is a {@link JsonNull}.
   *
   * @throws IllegalArgumentException if the path is malformed or has a wildcard
   */
  default Optional<JsonValue> at(CharSequence path) {
    List<Step> steps = PathText.parse(path);
    if (steps.stream().anyMatch(Step::isWildcard)) {
      throw new IllegalArgumentException(
          "at() gives one value, but '"
              + PathText.format(steps)
              + "' can match many; scan view() with Slot.all instead");
    }
    JsonValue value = this;
    for (Step written : steps) {
      Step step = written.within(value instanceof JsonArray);
      if (step.kind() == Step.Kind.KEY && value instanceof JsonObject object) {
        value = object.members().get(step.key());
      } else if (step.kind() == Step.Kind.INDEX
          && value instanceof JsonArray array
          && step.index() < array.size()) {
        value = array.get(step.index());
      } else {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(value);
  }

  /** Streams this value and all below it, lazily, in document order. */
  default Stream<JsonValue> descendants() {
    return TreeCursor.values(this);
  }

  /**
   * Copies this tree into Java data: an unmodifiable {@code Map} in document order, an unmodifiable
   * {@code List}, a {@code String}, a {@code Boolean}, {@code null}, or a number.
   *
   * <p>No number is rounded. One without fraction or exponent is a {@code Long}, or if too large a
   * {@code BigInteger}; any other is a {@code BigDecimal}. Negative zero, NaN and the infinities,
   * which those cannot hold, are a {@code Double}.
   *
   * @throws dev.fieldscan.error.JsonLimitException as {@link #asBigDecimal()} does
   */
  default @Nullable Object toJava() {
    return ToJava.convert(this);
  }

  /** Returns this tree's compact text as an input with the default options, for any scan. */
  default JsonView view() {
    return JsonView.of(toString());
  }

  /**
   * Writes this tree as the writer's next value. Numbers keep their spelling.
   *
   * @throws IllegalArgumentException on reaching a NaN or infinity that an extension let in
   */
  default void writeTo(JsonWriter writer) {
    TreeWriter.write(this, writer);
  }
}
