package dev.fieldscan.internal.access;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Keys;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the library's other packages reach what the public types of the parser keep from users. */
public final class Readers {
  /** A constant, so that the JIT sees through each call. */
  private static final Access ACCESS = Access.load();

  private Readers() {}

  /** What {@link JsonReader} implements, from inside its package. */
  public abstract static class Access {
    private static @Nullable Access registered;

    /** Is called once, as {@link JsonReader} is initialised. */
    public static void register(Access access) {
      registered = access;
    }

    private static Access load() {
      try {
        MethodHandles.lookup().ensureInitialized(JsonReader.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("JsonReader is not public", e);
      }
      return Objects.requireNonNull(registered);
    }

    public abstract Cursor cursorOf(JsonReader reader);

    public abstract JsonReader readerOf(Cursor cursor);

    public abstract Input inputOf(JsonView view);

    public abstract KeyTable tableOf(Keys keys);

    public abstract JsonOptions checked(JsonOptions options, boolean asStrictJson);
  }

  public static Cursor cursorOf(JsonReader reader) {
    return ACCESS.cursorOf(reader);
  }

  /** Returns a new reader that moves the cursor. */
  public static JsonReader readerOf(Cursor cursor) {
    return ACCESS.readerOf(cursor);
  }

  public static Input inputOf(JsonView view) {
    return ACCESS.inputOf(view);
  }

  public static KeyTable tableOf(Keys keys) {
    return ACCESS.tableOf(keys);
  }

  /** Returns options like these that trust no text, and perhaps allow no extension either. */
  public static JsonOptions checked(JsonOptions options, boolean asStrictJson) {
    return ACCESS.checked(options, asStrictJson);
  }
}
