package dev.fieldscan.examples.spark;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.reader.JsonReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.unsafe.types.UTF8String;

/** A Spark type, with the decoder that reads a value straight into Spark's internal form of it. */
record ValueType(DataType sparkType, Decoder<?> decoder) {
  private static final Pattern DECIMAL = Pattern.compile("decimal\\((\\d{1,9}),(\\d{1,9})\\)");
  private static final Pattern ARRAY = Pattern.compile("array<(.+)>");
  private static final Pattern MAP = Pattern.compile("map<string,(.+)>");

  /** Reads a type's name; an unknown one is an {@code IllegalArgumentException}. */
  static ValueType parse(String text) {
    String name = text.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    return switch (name) {
      case "string" ->
          new ValueType(DataTypes.StringType, reader -> utf8(reader.nextString(), reader));
      case "json" ->
          new ValueType(DataTypes.StringType, Decoders.LITERAL.map(UTF8String::fromString));
      case "boolean" -> new ValueType(DataTypes.BooleanType, Decoders.BOOLEAN);
      case "int", "integer" -> new ValueType(DataTypes.IntegerType, Decoders.INT);
      case "long", "bigint" -> new ValueType(DataTypes.LongType, Decoders.LONG);
      case "float" -> new ValueType(DataTypes.FloatType, Decoders.FLOAT);
      case "double" -> new ValueType(DataTypes.DoubleType, Decoders.DOUBLE);
      case "binary" -> new ValueType(DataTypes.BinaryType, Decoders.BASE64);
      case "date" ->
          new ValueType(
              DataTypes.DateType, Decoders.LOCAL_DATE.map(DateTimeUtils::localDateToDays));
      case "timestamp" ->
          new ValueType(
              DataTypes.TimestampType, Decoders.INSTANT.map(DateTimeUtils::instantToMicros));
      default -> parameterized(name);
    };
  }

  /** Returns Spark's form of a list of decoded values. */
  static GenericArrayData array(List<?> elements) {
    return new GenericArrayData(elements.toArray());
  }

  /** Returns the decoder that gives null for a value that is absent or null. */
  Decoder<?> nullable() {
    return decoder.orElse(null);
  }

  private static ValueType parameterized(String name) {
    Matcher decimal = DECIMAL.matcher(name);
    if (decimal.matches()) {
      return decimal(Integer.parseInt(decimal.group(1)), Integer.parseInt(decimal.group(2)));
    }
    Matcher array = ARRAY.matcher(name);
    if (array.matches()) {
      ValueType element = parse(array.group(1));
      return new ValueType(
          DataTypes.createArrayType(element.sparkType),
          element.nullable().list().map(ValueType::array));
    }
    Matcher map = MAP.matcher(name);
    if (map.matches()) {
      ValueType value = parse(map.group(1));
      Decoder<? extends Map<String, ?>> members = value.nullable().byKey();
      return new ValueType(
          DataTypes.createMapType(DataTypes.StringType, value.sparkType),
          reader -> map(members.decode(reader), reader));
    }
    throw new IllegalArgumentException(
        "unknown type '"
            + name
            + "'; use string, long, int, double, float, boolean, decimal(P,S), date, timestamp,"
            + " binary, json, array<TYPE> or map<string,TYPE>");
  }

  private static ValueType decimal(int precision, int scale) {
    if (precision < 1 || precision > DecimalType.MAX_PRECISION() || scale > precision) {
      throw new IllegalArgumentException(
          "decimal(P,S) takes P from 1 to " + DecimalType.MAX_PRECISION() + " and S from 0 to P");
    }
    DecimalType type = DataTypes.createDecimalType(precision, scale);
    return new ValueType(type, reader -> exactly(type, reader));
  }

  private static Decimal exactly(DecimalType type, JsonReader reader) {
    BigDecimal number = reader.nextBigDecimal();
    BigDecimal scaled = number.setScale(type.scale(), RoundingMode.DOWN);
    if (scaled.compareTo(number) != 0 || scaled.precision() > type.precision()) {
      throw reader.error("the number does not fit " + type.simpleString());
    }
    return Decimal.apply(scaled, type.precision(), type.scale());
  }

  private static ArrayBasedMapData map(Map<String, ?> members, JsonReader reader) {
    return new ArrayBasedMapData(
        array(members.keySet().stream().map(key -> utf8(key, reader)).toList()),
        new GenericArrayData(members.values().toArray()));
  }

  /** JSON can escape half a surrogate pair. UTF-8 cannot hold one, and Spark would write '?'. */
  private static UTF8String utf8(String text, JsonReader reader) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && Character.isBmpCodePoint(text.codePointAt(i++))) {
        throw reader.error("a Spark string cannot hold a lone surrogate");
      }
    }
    return UTF8String.fromString(text);
  }
}
