package dev.fieldscan.tree;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.writer.JsonWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON number, which keeps its text so that nothing is rounded until it is asked for as a Java
 * type. Numbers are equal by their exact value: {@code 100}, {@code 100.0} and {@code 1e2} are, and
 * so are {@code 0} and {@code -0}.
 */
public final class JsonNumber implements JsonValue {
  private static final JsonOptions UNLIMITED =
      JsonOptions.STRICT.withMaxNumberLength(Integer.MAX_VALUE);

  private final String text;

  /** The limits and extensions that this number was read with, and is converted with. */
  private final JsonOptions options;

  JsonNumber(String text, JsonOptions options) {
    this.text = text;
    this.options = options;
  }

  static JsonNumber ofLong(long whole) {
    return new JsonNumber(Long.toString(whole), UNLIMITED);
  }

  /** Spells a Java number as the writer does, and so refuses what the writer refuses. */
  static JsonNumber spelling(Number number) {
    StringBuilder text = new StringBuilder();
    JsonWriter.to(text).value(number);
    return new JsonNumber(text.toString(), UNLIMITED);
  }

  /** Returns the number as its source spelled it. */
  public String text() {
    return text;
  }

  @Override
  public int asInt() {
    return read(JsonReader::nextInt);
  }

  @Override
  public long asLong() {
    return read(JsonReader::nextLong);
  }

  @Override
  public float asFloat() {
    return read(JsonReader::nextFloat);
  }

  @Override
  public double asDouble() {
    return read(JsonReader::nextDouble);
  }

  @Override
  public BigInteger asBigInteger() {
    return read(JsonReader::nextBigInteger);
  }

  @Override
  public BigDecimal asBigDecimal() {
    return read(JsonReader::nextBigDecimal);
  }

  /** NaN and the infinities, which an extension lets in, are the texts that end in a letter. */
  boolean isFinite() {
    return Character.isDigit(text.charAt(text.length() - 1));
  }

  /** Returns the Java number that {@link JsonValue#toJava()} describes. */
  Number exactValue() {
    if (!isFinite() || (text.startsWith("-0") && NormalizedNumber.of(text).isZero())) {
      return asDouble();
    }
    if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
      return asBigDecimal();
    }
    BigInteger integer = asBigInteger();
    return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
  }

  /** Converts through a reader, so that a tree and a scan cannot disagree about a number. */
  private <T> T read(Function<JsonReader, T> conversion) {
    try (JsonReader reader = JsonView.of(text).with(options).reader()) {
      return conversion.apply(reader);
    } catch (IncompatibleFieldException e) {
      throw AccessorErrors.withoutPosition(e);
    } catch (JsonLimitException e) {
      throw AccessorErrors.withoutPosition(e);
    }
  }

  private Object identity() {
    return isFinite() ? NormalizedNumber.of(text) : text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonNumber that
        && (text.equals(that.text) || identity().equals(that.identity()));
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
