package dev.fieldscan.testing;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** All that a reader says of a document: each token with its path, then END or the error. */
public final class Transcript {
  private Transcript() {}

  /** Reads a view to its end. */
  public static List<String> of(JsonView view) {
    try (JsonReader reader = view.reader()) {
      return of(
          reader,
          () -> {
            throw new AssertionError("only a chunked reader may need input");
          });
    }
  }

  /** Feeds the bytes in chunks of the given sizes, wiping each chunk once it is fed. */
  public static List<String> chunked(byte[] json, JsonOptions options, IntSupplier sizes) {
    JsonReader reader = JsonReader.chunked(options);
    ByteBuffer rest = ByteBuffer.wrap(json);
    boolean[] ended = {false};
    return of(
        reader,
        () -> {
          if (ended[0]) {
            throw new AssertionError("NEED_INPUT after endOfInput()");
          } else if (rest.hasRemaining()) {
            byte[] chunk = new byte[Math.min(rest.remaining(), sizes.getAsInt())];
            rest.get(chunk);
            reader.feed(ByteBuffer.wrap(chunk));
            Arrays.fill(chunk, (byte) '"');
          } else {
            ended[0] = true;
            reader.endOfInput();
          }
        });
  }

  private static List<String> of(JsonReader reader, Runnable supply) {
    List<String> lines = new ArrayList<>();
    try {
      for (Token token = reader.peek(); token != Token.END; token = reader.peek()) {
        if (token == Token.NEED_INPUT) {
          supply.run();
        } else {
          lines.add(token + " " + consume(reader, token) + " @" + reader.path());
        }
      }
      lines.add("END");
    } catch (JsonException e) {
      boolean incomplete = e instanceof JsonSyntaxException s && s.isIncomplete();
      lines.add(Failures.placed(e) + (incomplete ? " incomplete" : ""));
    }
    return lines;
  }

  private static Object consume(JsonReader reader, Token token) {
    switch (token) {
      case BEGIN_OBJECT -> reader.beginObject();
      case END_OBJECT -> reader.endObject();
      case BEGIN_ARRAY -> reader.beginArray();
      case END_ARRAY -> reader.endArray();
      case NULL -> reader.nextNull();
      default -> {
        return switch (token) {
          case KEY -> reader.nextKey();
          case STRING -> reader.nextString();
          case NUMBER -> reader.nextNumberText();
          default -> reader.nextBoolean();
        };
      }
    }
    return reader.depth();
  }
}
