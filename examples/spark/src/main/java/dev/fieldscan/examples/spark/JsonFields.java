package dev.fieldscan.examples.spark;

import dev.fieldscan.reader.JsonOptions;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A Spark function from a string or binary column of JSON to one struct column, in one pass over
 * each row's bytes. The struct has a field for each path, named as the path was typed. Immutable.
 *
 * <p>Each method throws {@code IllegalArgumentException} for a wrong path or type, so that the
 * mistake shows on the driver before a job starts.
 */
public final class JsonFields implements Serializable {
  private static final long serialVersionUID = 1;

  /** How strictly a field is held to its path and type. */
  enum Presence {
    REQUIRED,
    OPTIONAL,
    TOLERANT
  }

  /** One field of the struct. */
  record Wanted(String path, String type, Presence presence) implements Serializable {}

  private final Wanted[] wanted;
  private final OptionsSupplier options;
  private final @Nullable String badField;

  /** Compiled on the driver, and once more wherever a task has deserialized this function. */
  private transient volatile @Nullable StructScanner scanner;

  private JsonFields(Wanted[] wanted, OptionsSupplier options, @Nullable String badField) {
    this.wanted = wanted;
    this.options = options;
    this.badField = badField;
    this.scanner = new StructScanner(List.of(wanted), options.get(), badField);
  }

  /** Returns the function with no fields yet: strict, and failing on a bad record. */
  public static JsonFields create() {
    return new JsonFields(new Wanted[0], () -> JsonOptions.STRICT, null);
  }

  /**
   * Adds a field without which a record is bad. A path with a wildcard gives an array of the type.
   *
   * @param type a name such as {@code long}, {@code string} or {@code array<decimal(9,2)>}
   */
  public JsonFields required(CharSequence path, String type) {
    return with(new Wanted(path.toString(), type, Presence.REQUIRED));
  }

  /** Adds a field that is null where absent or null. A value of another type is still bad. */
  public JsonFields optional(CharSequence path, String type) {
    return with(new Wanted(path.toString(), type, Presence.OPTIONAL));
  }

  /**
   * Adds an optional field that is also null where the value does not fit the type, or the path
   * meets another kind of value. Under a wildcard that holds for each element. Broken syntax, an
   * exceeded limit or a repeated key still makes the record bad.
   */
  public JsonFields tolerant(CharSequence path, String type) {
    return with(new Wanted(path.toString(), type, Presence.TOLERANT));
  }

  /** Reads with other options than {@code STRICT}. */
  public JsonFields withOptions(OptionsSupplier options) {
    return new JsonFields(wanted, options, badField);
  }

  /**
   * Keeps bad records instead of failing the job. The struct gets one more field, of {@link
   * BadRecordException#SCHEMA}: null for a good record, and all that is not null for a bad one.
   */
  public JsonFields keepingBad(String fieldName) {
    return new JsonFields(wanted, options, fieldName);
  }

  /** Returns the type of the struct. */
  public StructType schema() {
    return scanner().schema();
  }

  /**
   * Returns the struct column for a column of JSON; it is null where that is null. Unless bad
   * records are kept, the first one fails the job, caused by a {@link BadRecordException}.
   */
  public Column apply(Column json) {
    return ExpressionUtils.column(new ScanExpression(ExpressionUtils.expression(json), this));
  }

  /** Makes this a SQL function of one argument in a session. */
  public void register(SparkSession spark, String name) {
    spark
        .sessionState()
        .functionRegistry()
        .createOrReplaceTempFunction(
            name,
            arguments -> {
              if (arguments.size() != 1) {
                throw new IllegalArgumentException(name + " takes one argument, the JSON");
              }
              return new ScanExpression(arguments.head(), this);
            },
            "java_udf");
  }

  /** Returns the paths, for query plans. */
  @Override
  public String toString() {
    return Stream.of(wanted).map(Wanted::path).toList().toString();
  }

  StructScanner scanner() {
    StructScanner compiled = scanner;
    if (compiled == null) {
      compiled = new StructScanner(List.of(wanted), options.get(), badField);
      scanner = compiled;
    }
    return compiled;
  }

  private JsonFields with(Wanted field) {
    return new JsonFields(
        Stream.concat(Stream.of(wanted), Stream.of(field)).toArray(Wanted[]::new),
        options,
        badField);
  }
}
