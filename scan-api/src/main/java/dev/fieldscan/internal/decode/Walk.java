package dev.fieldscan.internal.decode;

import dev.fieldscan.JsonVisitor;
import dev.fieldscan.JsonVisitor.Result;
import dev.fieldscan.internal.scan.Callbacks;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.Objects;

/** Turns the tokens of one value into the events of a visitor. The reader keeps the nesting. */
public final class Walk {
  private Walk() {}

  public static void over(JsonSource in, JsonVisitor visitor) {
    Objects.requireNonNull(visitor, "visitor");
    Scans.run(in, reader -> Callbacks.call(reader, callback -> value(callback, visitor)));
  }

  /** Walks the next value. It runs as a callback, so that {@code reader.stop()} ends the scan. */
  private static void value(JsonReader reader, JsonVisitor visitor) {
    int depth = reader.depth();
    do {
      Result result = Objects.requireNonNull(event(reader, visitor), "a visitor returned null");
      if (result == Result.STOP) {
        reader.stop();
        return;
      }
    } while (reader.depth() > depth);
  }

  private static Result event(JsonReader reader, JsonVisitor visitor) {
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Result result = visitor.beginObject();
        if (skipIfAsked(result, reader) == Result.CONTINUE) {
          reader.beginObject();
        }
        yield result;
      }
      case BEGIN_ARRAY -> {
        Result result = visitor.beginArray();
        if (skipIfAsked(result, reader) == Result.CONTINUE) {
          reader.beginArray();
        }
        yield result;
      }
      case END_OBJECT -> {
        reader.endObject();
        yield visitor.endObject();
      }
      case END_ARRAY -> {
        reader.endArray();
        yield visitor.endArray();
      }
      case KEY -> skipIfAsked(visitor.key(reader.nextKey()), reader);
      case STRING -> visitor.stringValue(reader.nextString());
      case NUMBER -> visitor.numberValue(reader.nextNumberText());
      case BOOLEAN -> visitor.booleanValue(reader.nextBoolean());
      case NULL, END, NEED_INPUT -> {
        // At END or NEED_INPUT this throws the reader's usual error for a missing value.
        reader.nextNull();
        yield visitor.nullValue();
      }
    };
  }

  private static Result skipIfAsked(Result result, JsonReader reader) {
    if (result == Result.SKIP) {
      reader.skipValue();
    }
    return result;
  }
}
