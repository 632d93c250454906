package dev.fieldscan.internal.decode;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the Java value that an edit gives into JSON text. */
public final class EditText {
  private final @Nullable Builtin<?> decoder;
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private EditText(@Nullable Builtin<?> decoder) {
    this.decoder = decoder;
  }

  /**
   * Throws IllegalArgumentException for a value that has no JSON.
   *
   * @param decoder the one that should be able to read the text back, if any
   */
  public static byte[] of(@Nullable Object value, @Nullable Builtin<?> decoder) {
    var text = new ByteArrayOutputStream();
    JsonWriter writer = JsonWriter.to(text);
    try {
      if (value instanceof JsonView json) {
        writer.rawValue(json);
      } else {
        JsonValue.of(new EditText(decoder).plain(value)).writeTo(writer);
      }
    } catch (JsonException e) {
      throw new IllegalArgumentException("the view is not JSON", e);
    }
    return text.toByteArray();
  }

  /** Returns a value in the types that {@link JsonValue#of} takes, as far as it has such a form. */
  private @Nullable Object plain(@Nullable Object given) {
    Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
    Object spelled = value == null || decoder == null ? null : decoder.spell(value);
    if (spelled != null || value == null) {
      return spelled;
    }
    if (value instanceof Temporal
        || value instanceof Duration
        || value instanceof UUID
        || value instanceof URI) {
      return value.toString();
    }
    if (value instanceof JsonView json) {
      return JsonValue.read(JsonView.of(of(json, null)));
    }
    // JsonValue.of takes any depth, and refuses a cycle.
    if (open.size() > 100 || !open.add(value)) {
      return value;
    }
    Object copy = value;
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(key, plain(member)));
      copy = members;
    } else if (value instanceof Collection<?> || value instanceof Object[]) {
      copy =
          (value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value)
              .stream().map(this::plain).toList();
    }
    open.remove(value);
    return copy;
  }
}
