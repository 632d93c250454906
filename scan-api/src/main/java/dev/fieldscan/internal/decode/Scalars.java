package dev.fieldscan.internal.decode;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;

/** The decoders of one token, and of source text. */
public final class Scalars {
  /** Passes over any value. */
  public static final Builtin<Boolean> SKIP =
      new Any<>(
          reader -> {
            reader.skipValue();
            return true;
          });

  private Scalars() {}

  /** Reads one kind of token. */
  public static final class Plain<T> extends Builtin<T> {
    private final Token kind;
    private final Function<JsonReader, T> read;

    public Plain(Token kind, Function<JsonReader, T> read) {
      this.kind = kind;
      this.read = read;
    }

    @Override
    public T decode(JsonReader reader) {
      return read.apply(reader);
    }

    @Override
    public boolean mayRead(Token found) {
      return found == kind;
    }
  }

  /** Reads any value, null included. */
  public static final class Any<T> extends Builtin<T> {
    private final Function<JsonReader, T> read;

    public Any(Function<JsonReader, T> read) {
      this.read = read;
    }

    @Override
    public T decode(JsonReader reader) {
      return read.apply(reader);
    }

    @Override
    public boolean takesNull() {
      return true;
    }
  }

  public static byte[] base64(JsonReader reader) {
    var bytes = new ByteArrayOutputStream();
    // The result is held whole, so the limit on a buffered value applies.
    ScanSupport.mark(reader);
    try {
      reader.nextBase64(bytes);
    } finally {
      ScanSupport.release(reader);
    }
    return bytes.toByteArray();
  }

  /** Unlike {@code UUID.fromString}, refuses short groups and signs. */
  public static UUID uuid(String text) {
    boolean canonical = text.length() == 36;
    for (int i = 0; canonical && i < text.length(); i++) {
      char c = text.charAt(i);
      canonical = (i == 8 || i == 13 || i == 18 || i == 23) ? c == '-' : HexFormat.isHexDigit(c);
    }
    if (!canonical) {
      throw new IllegalArgumentException("not 32 hex digits in groups of 8, 4, 4, 4 and 12");
    }
    return UUID.fromString(text);
  }

  public static <T> T embedded(JsonReader reader, Function<JsonReader, T> read) {
    JsonView inner = ScanSupport.embedded(reader);
    try {
      return ScanSupport.scan(inner, read);
    } catch (JsonException e) {
      String reason =
          "in the JSON inside this string, "
              + (e.path().isEmpty() ? "" : e.path() + ": ")
              + e.reason();
      IncompatibleFieldException error = ScanSupport.rejected(reader, reason, e);
      if (e instanceof JsonLimitException) {
        throw new JsonLimitException(reason, Objects.requireNonNull(e.advice()), error.location());
      }
      throw error;
    }
  }
}
