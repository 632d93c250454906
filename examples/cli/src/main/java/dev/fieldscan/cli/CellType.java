package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonBoolean;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;

/** What a column's values must be. Only {@link #ANY} takes a null as a value. */
enum CellType {
  ANY,
  STRING,
  LONG,
  DOUBLE,
  BOOLEAN;

  static final String NAMES = "string, long, double and boolean";

  Decoder<JsonValue> decoder() {
    return switch (this) {
      case ANY -> Decoders.TREE;
      case STRING -> Decoders.STRING.map(JsonString::new);
      case LONG -> Decoders.LONG.map(JsonValue::of);
      case DOUBLE -> CellType::doubleAsSpelled;
      case BOOLEAN -> Decoders.BOOLEAN.map(JsonBoolean::new);
    };
  }

  /** Returns whether a value is of this type's kind, whatever its range. */
  boolean isKindOf(JsonValue value) {
    return switch (this) {
      case ANY -> true;
      case STRING -> value instanceof JsonString;
      case LONG, DOUBLE -> value instanceof JsonNumber;
      case BOOLEAN -> value instanceof JsonBoolean;
    };
  }

  /** Checks the range but keeps the text, so that 18.50 is not printed as 18.5. */
  private static JsonValue doubleAsSpelled(JsonReader reader) {
    if (reader.peek() != Token.NUMBER) {
      // Throws the reader's own error, which knows what to say of a number in quotes.
      return JsonValue.of(reader.nextDouble());
    }
    JsonValue number = Decoders.TREE.decode(reader);
    String text = number.toString();
    if (!NonFinite.isSpelledBy(text) && Double.isInfinite(Double.parseDouble(text))) {
      throw reader.error("expected a double, found a number outside its range");
    }
    return number;
  }
}
