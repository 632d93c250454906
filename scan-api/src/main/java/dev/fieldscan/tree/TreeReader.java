package dev.fieldscan.tree;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.scan.WantedMembers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.OpenContainer.Elements;
import dev.fieldscan.tree.OpenContainer.Members;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Builds a tree from the tokens of a reader. */
final class TreeReader {
  private static final JsonBoolean TRUE = new JsonBoolean(true);
  private static final JsonBoolean FALSE = new JsonBoolean(false);

  private final JsonReader reader;

  private final Deque<OpenContainer> open = new ArrayDeque<>();

  private TreeReader(JsonReader reader) {
    this.reader = reader;
  }

  static JsonValue read(JsonSource in) {
    return FrontDoor.scan(in, TreeReader::next);
  }

  private static JsonValue next(JsonReader reader) {
    Token kind = reader.peek();
    return kind == Token.BEGIN_OBJECT || kind == Token.BEGIN_ARRAY
        ? new TreeReader(reader).root()
        : scalar(reader, kind);
  }

  private JsonValue root() {
    JsonValue finished = enter();
    while (finished == null || !open.isEmpty()) {
      OpenContainer parent = open.getLast();
      if (finished != null) {
        parent.add(finished);
      }
      finished = advance(parent) ? enter() : open.removeLast().close();
    }
    return finished;
  }

  /** Moves to the container's next value, or consumes its closing bracket and returns false. */
  private boolean advance(OpenContainer container) {
    if (!(container instanceof Members members)) {
      return MemberReads.nextElement(cursorOf(reader));
    }
    while (reader.hasNext()) {
      if (members.nextKey(reader.nextKey()) || WantedMembers.repeated(cursorOf(reader))) {
        return true;
      }
    }
    reader.endObject();
    return false;
  }

  /** Reads a scalar, or opens a container and returns null. */
  private @Nullable JsonValue enter() {
    Token kind = reader.peek();
    return switch (kind) {
      case BEGIN_OBJECT -> {
        reader.beginObject();
        open.addLast(new Members());
        yield null;
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        open.addLast(new Elements());
        yield null;
      }
      default -> scalar(reader, kind);
    };
  }

  private static JsonValue scalar(JsonReader reader, Token kind) {
    return switch (kind) {
      case STRING -> new JsonString(reader.nextString());
      case NUMBER -> new JsonNumber(reader.nextNumberText(), cursorOf(reader).options);
      case BOOLEAN -> reader.nextBoolean() ? TRUE : FALSE;
      default -> {
        // Where no value is next, this gives the reader's own account of why.
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
    };
  }
}
