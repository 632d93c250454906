package dev.fieldscan.examples.scanning;

import static dev.fieldscan.Decoders.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonReader;
import java.nio.ByteBuffer;

/**
 * Reads JSON in which some values are colours such as {@code #ff8800}, which JSON does not have. A
 * copy of the reader looks ahead, and a second parser takes over for each colour.
 */
public final class ComposingParsers {
  private static final String THEME =
      """
      {"about": {"version": 2, "name": "dusk"}, "colors": {"text": #ff8800, "page": #102030}}
      """;
  private static final int COLOR_LENGTH = "#rrggbb".length();

  private ComposingParsers() {}

  /** Prints the theme's name, its description as written, and its colours as numbers. */
  public static void main(String[] args) {
    try (JsonReader reader = Json.view(THEME).reader()) {
      reader.beginObject();
      while (reader.hasNext()) {
        switch (reader.nextKey()) {
          case "about" -> printAbout(reader);
          case "colors" -> printColors(reader);
          default -> reader.skipValue();
        }
      }
      reader.endObject();
    }
  }

  private static void printAbout(JsonReader reader) {
    String name = Json.get(reader.copy(), "name", STRING);
    System.out.println(name + " " + reader.nextRaw());
  }

  private static void printColors(JsonReader reader) {
    reader.beginObject();
    while (reader.hasNext()) {
      reader.nextKey();
      ByteBuffer rest = reader.tail().toByteBuffer();
      int color = parseColor(rest);
      reader.resume(Json.view(rest));
      System.out.println(reader.path() + " " + color);
    }
    reader.endObject();
  }

  /** The other parser, which knows nothing of JSON: takes one colour from the buffer. */
  private static int parseColor(ByteBuffer input) {
    var text = new byte[COLOR_LENGTH];
    input.get(text);
    return Integer.decode(new String(text, UTF_8));
  }
}
