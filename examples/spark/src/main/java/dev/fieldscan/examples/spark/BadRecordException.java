package dev.fieldscan.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.error.JsonException;
import java.util.Arrays;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Fails a job at a bad record. Its cause is the {@link JsonException}. */
public final class BadRecordException extends RuntimeException {
  /**
   * What is kept of a bad record instead, on request: the {@code file} that Spark was reading, if
   * any; the {@code path} and {@code error} of the fault; the record's {@code text}; and its exact
   * {@code bytes} if they are not UTF-8, so that the text has replacement characters.
   */
  public static final StructType SCHEMA =
      new StructType()
          .add("file", DataTypes.StringType)
          .add("path", DataTypes.StringType)
          .add("error", DataTypes.StringType)
          .add("text", DataTypes.StringType)
          .add("bytes", DataTypes.BinaryType);

  private static final long serialVersionUID = 1;

  BadRecordException(JsonException cause) {
    super("bad record" + (file() == null ? "" : " in " + file()) + ": " + message(cause), cause);
  }

  /** Returns the values of a row of {@link #SCHEMA}. */
  static Object[] describe(byte[] record, JsonException error) {
    String text = new String(record, UTF_8);
    byte[] bytes = Arrays.equals(text.getBytes(UTF_8), record) ? null : record;
    return new Object[] {file(), error.path(), message(error), text, bytes};
  }

  /** Leaves out the advice, which is about decoders and charsets that a column has no use for. */
  private static String message(JsonException error) {
    return String.valueOf(error.getMessage()).replace("; " + error.advice(), "");
  }

  private static @Nullable String file() {
    // The optimizer may scan on the driver. Asking there would make a holder that the threads of
    // later tasks inherit, and then share, so that each would see the others' files.
    if (TaskContext.get() == null) {
      return null;
    }
    String file = InputFileBlockHolder.getInputFilePath().toString();
    return file.isEmpty() ? null : file;
  }
}
