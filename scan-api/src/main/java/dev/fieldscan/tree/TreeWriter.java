package dev.fieldscan.tree;

import dev.fieldscan.writer.JsonWriter;

/** Turns a tree into calls on a writer. */
final class TreeWriter {
  private TreeWriter() {}

  static void write(JsonValue root, JsonWriter writer) {
    if (!(root instanceof JsonObject || root instanceof JsonArray)) {
      writeScalar(root, writer);
      return;
    }
    for (TreeCursor cursor = new TreeCursor(root); cursor.advance(); ) {
      writeKey(cursor, writer);
      writeToken(cursor, writer);
    }
  }

  /** Returns compact text. Unlike {@link #write} it cannot fail, as befits {@code toString}. */
  static String text(JsonValue root) {
    StringBuilder text = new StringBuilder();
    JsonWriter writer = JsonWriter.to(text);
    for (TreeCursor cursor = new TreeCursor(root); cursor.advance(); ) {
      writeKey(cursor, writer);
      if (cursor.value() instanceof JsonNumber number && !number.isFinite()) {
        // The writer refuses NaN, so a one-digit number holds its place.
        writer.value(0).flush();
        text.replace(text.length() - 1, text.length(), number.text());
      } else {
        writeToken(cursor, writer);
      }
    }
    return text.toString();
  }

  private static void writeKey(TreeCursor cursor, JsonWriter writer) {
    String key = cursor.key();
    if (key != null) {
      writer.key(key);
    }
  }

  private static void writeToken(TreeCursor cursor, JsonWriter writer) {
    JsonValue value = cursor.value();
    if (cursor.atEnd()) {
      if (value instanceof JsonObject) {
        writer.endObject();
      } else {
        writer.endArray();
      }
    } else if (value instanceof JsonObject) {
      writer.beginObject();
    } else if (value instanceof JsonArray) {
      writer.beginArray();
    } else {
      writeScalar(value, writer);
    }
  }

  private static void writeScalar(JsonValue value, JsonWriter writer) {
    if (value instanceof JsonString string) {
      writer.value(string.value());
    } else if (value instanceof JsonNumber number) {
      writer.numberValue(number.text());
    } else if (value instanceof JsonBoolean bool) {
      writer.value(bool.value());
    } else {
      writer.nullValue();
    }
  }
}
