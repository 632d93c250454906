package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The narrowest Java type that reads some strings, numbers or booleans. */
enum ScalarType {
  NONE(JsonValue.class),
  BOOLEAN(Boolean.class),
  LONG(Long.class),
  DECIMAL(BigDecimal.class),
  INSTANT(Instant.class),
  STRING(String.class),
  ANY(JsonValue.class);

  private static final Decoder<Optional<Instant>> AN_INSTANT =
      Decoders.INSTANT.tolerant().optional();

  final Class<?> javaType;

  ScalarType(Class<?> javaType) {
    this.javaType = javaType;
  }

  /** Reads a scalar, and returns the type that takes it too. A null changes nothing. */
  ScalarType widen(JsonReader reader) {
    Token token = reader.peek();
    if (token == Token.NUMBER) {
      return or(ofNumber(reader.nextNumberText()));
    } else if (token == Token.STRING && (this == NONE || this == INSTANT)) {
      return AN_INSTANT.decode(reader).isPresent() ? INSTANT : STRING;
    }
    reader.skipValue();
    return token == Token.NULL ? this : or(token == Token.STRING ? STRING : BOOLEAN);
  }

  /** Returns the type that reads the values of both. */
  ScalarType or(ScalarType other) {
    if (compareTo(other) > 0) {
      return other.or(this);
    }
    boolean fits =
        this == other
            || this == NONE
            || (this == LONG && other == DECIMAL)
            || (this == INSTANT && other == STRING);
    return fits ? other : ANY;
  }

  private static ScalarType ofNumber(String text) {
    if (NonFinite.isSpelledBy(text)) {
      return ANY;
    }
    BigDecimal number;
    try {
      number = Json.view(text).reader().nextBigDecimal();
    } catch (JsonException pastTheLimit) {
      return ANY;
    }
    // 12.0 is a sign that other rows have fractions.
    boolean isWhole = text.chars().allMatch(c -> c == '-' || Character.isDigit(c));
    return isWhole && number.toBigInteger().bitLength() < Long.SIZE ? LONG : DECIMAL;
  }
}
