package dev.fieldscan.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Decoder;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.examples.spark.JsonFields.Wanted;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The compiled form of {@link JsonFields}: from a row's bytes to a struct. Thread-safe. */
final class StructScanner {
  private final List<Field<?>> fields = new ArrayList<>();
  private final JsonScanner<Row> scanner;
  private final StructType schema;
  private final JsonOptions binaryOptions;
  private final JsonOptions stringOptions;
  private final boolean keepsBad;

  StructScanner(List<Wanted> wanted, JsonOptions options, @Nullable String badField) {
    StructType struct = new StructType();
    Set<FieldPath> paths = new HashSet<>();
    for (Wanted field : wanted) {
      if (field.path().equals(badField)) {
        throw new IllegalArgumentException(
            "'" + badField + "' names both a path and the bad record");
      }
      FieldPath path = FieldPath.parse(field.path());
      if (!paths.add(path)) {
        throw new IllegalArgumentException(
            "the path '" + path + "' is given twice, and two columns cannot have one name");
      }
      ValueType type = ValueType.parse(field.type());
      Decoder<?> decoder =
          switch (field.presence()) {
            case REQUIRED -> type.decoder();
            case OPTIONAL -> type.nullable();
            case TOLERANT -> type.nullable().tolerant();
          };
      fields.add(path.hasWildcard() ? Field.all(path, decoder) : Field.of(path, decoder));
      DataType sparkType =
          path.hasWildcard() ? DataTypes.createArrayType(type.sparkType()) : type.sparkType();
      struct = struct.add(field.path(), sparkType);
    }
    scanner = Json.compile(fields);
    schema = badField == null ? struct : struct.add(badField, BadRecordException.SCHEMA);
    keepsBad = badField != null;
    binaryOptions = options;
    stringOptions = options.withCharset(UTF_8);
  }

  StructType schema() {
    return schema;
  }

  /** Scans a value of a string or binary column, in place unless it lies outside the heap. */
  InternalRow scan(Object json) {
    if (json instanceof byte[] bytes) {
      return scan(bytes, 0, bytes.length, binaryOptions);
    }
    UTF8String text = (UTF8String) json;
    return text.getBaseObject() instanceof byte[] bytes
        ? scan(
            bytes,
            (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET),
            text.numBytes(),
            stringOptions)
        : scan(text.getBytes(), 0, text.numBytes(), stringOptions);
  }

  private InternalRow scan(byte[] bytes, int offset, int length, JsonOptions options) {
    Object[] values = new Object[schema.length()];
    try {
      Row row = scanner.scan(Json.view(bytes, offset, length).with(options));
      for (int i = 0; i < fields.size(); i++) {
        Object value = row.get(fields.get(i));
        values[i] = value instanceof List<?> matches ? ValueType.array(matches) : value;
      }
    } catch (JsonException e) {
      if (!keepsBad) {
        throw new BadRecordException(e);
      }
      Object[] bad =
          BadRecordException.describe(Arrays.copyOfRange(bytes, offset, offset + length), e);
      Arrays.setAll(bad, i -> bad[i] instanceof String text ? UTF8String.fromString(text) : bad[i]);
      values[fields.size()] = new GenericInternalRow(bad);
    }
    return new GenericInternalRow(values);
  }
}
