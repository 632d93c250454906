package dev.fieldscan.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import scala.Tuple2;

/**
 * Reads a string or binary column of JSON into {@code @Scan} records, through {@code
 * mapPartitions}. Spark has no columnar encoder for Java records, so each record goes to a function
 * whose result Spark can encode. A null in the column is a bad record, as an empty text is.
 * Immutable.
 *
 * @param <R> the record, or a sealed interface of records
 */
public final class RecordScan<R> {
  /** A function that Spark can send to its executors. */
  @FunctionalInterface
  public interface Mapping<R, T> extends Serializable {
    /** Returns what a record becomes. An exception fails the job, even if bad records are kept. */
    T apply(R record);
  }

  private interface Recovery<T> extends Serializable {
    T apply(byte[] json, JsonException error);
  }

  private final Class<R> type;
  private final OptionsSupplier options;

  private RecordScan(Class<R> type, OptionsSupplier options) {
    this.type = type;
    this.options = options;
  }

  /**
   * Returns the strict scan for a type.
   *
   * @throws IllegalArgumentException here, on the driver, if the type cannot be scanned
   */
  public static <R> RecordScan<R> of(Class<R> type) {
    Json.scanner(type);
    return new RecordScan<>(type, () -> JsonOptions.STRICT);
  }

  /** Reads with other options than {@code STRICT}. */
  public RecordScan<R> withOptions(OptionsSupplier options) {
    return new RecordScan<>(type, options);
  }

  /** Maps every row. The first bad record fails the job, caused by a {@link BadRecordException}. */
  public <T> Dataset<T> map(
      Dataset<?> data, Column json, Mapping<R, T> mapping, Encoder<T> encoder) {
    return scan(
        data,
        json,
        mapping,
        (bytes, error) -> {
          throw new BadRecordException(error);
        },
        encoder);
  }

  /**
   * Maps every row to a pair of which one half is null: the result, or else the bad record as a row
   * of {@link BadRecordException#SCHEMA}.
   */
  public <T> Dataset<Tuple2<T, Row>> mapKeepingBad(
      Dataset<?> data, Column json, Mapping<R, T> mapping, Encoder<T> encoder) {
    return scan(
        data,
        json,
        record -> new Tuple2<T, Row>(mapping.apply(record), null),
        (bytes, error) ->
            new Tuple2<T, Row>(null, RowFactory.create(BadRecordException.describe(bytes, error))),
        Encoders.tuple(encoder, Encoders.row(BadRecordException.SCHEMA)));
  }

  private <T> Dataset<T> scan(
      Dataset<?> data, Column json, Mapping<R, T> good, Recovery<T> bad, Encoder<T> encoder) {
    DataType column = data.select(json).schema().fields()[0].dataType();
    if (!(column instanceof StringType || column instanceof BinaryType)) {
      throw new IllegalArgumentException(
          "JSON must be a string or binary column, not " + column.simpleString());
    }
    // As a String, a row would be decoded once more, and its malformed bytes replaced silently.
    return data.select(json.cast(DataTypes.BinaryType))
        .as(Encoders.BINARY())
        .mapPartitions(
            new Partitions<>(type, options, column instanceof StringType, good, bad), encoder);
  }

  private record Partitions<R, T>(
      Class<R> type, OptionsSupplier options, boolean utf8, Mapping<R, T> good, Recovery<T> bad)
      implements MapPartitionsFunction<byte[], T> {
    @Override
    public Iterator<T> call(Iterator<byte[]> rows) {
      JsonScanner<R> scanner = Json.scanner(type);
      JsonOptions chosen = utf8 ? options.get().withCharset(UTF_8) : options.get();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return rows.hasNext();
        }

        @Override
        public T next() {
          byte[] json = requireNonNullElse(rows.next(), new byte[0]);
          R record;
          try {
            record = scanner.scan(Json.view(json).with(chosen));
          } catch (JsonException e) {
            return bad.apply(json, e);
          }
          return good.apply(record);
        }
      };
    }
  }
}
