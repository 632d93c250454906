package dev.fieldscan.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Goes through a tree in document order, stopping at each value and at each container's end. */
final class TreeCursor {
  private record Open(
      JsonValue container, @Nullable Iterator<String> keys, Iterator<JsonValue> children) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private JsonValue value;
  private @Nullable String key;
  private boolean started;
  private boolean atEnd;

  TreeCursor(JsonValue root) {
    value = root;
  }

  static Stream<JsonValue> values(JsonValue root) {
    TreeCursor cursor = new TreeCursor(root);
    int traits = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.IMMUTABLE;
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<JsonValue>(Long.MAX_VALUE, traits) {
          @Override
          public boolean tryAdvance(Consumer<? super JsonValue> action) {
            while (cursor.advance()) {
              if (!cursor.atEnd()) {
                action.accept(cursor.value());
                return true;
              }
            }
            return false;
          }
        },
        false);
  }

  /** Moves to the next stop, of which the root is the first; false if there is none. */
  boolean advance() {
    if (started) {
      Open parent = open.peek();
      if (parent == null) {
        return false;
      }
      atEnd = !parent.children().hasNext();
      if (atEnd) {
        key = null;
        value = open.pop().container();
        return true;
      }
      Iterator<String> keys = parent.keys();
      key = keys == null ? null : keys.next();
      value = parent.children().next();
    }
    started = true;
    if (value instanceof JsonObject object) {
      open.push(
          new Open(
              object, object.members().keySet().iterator(), object.members().values().iterator()));
    } else if (value instanceof JsonArray array) {
      open.push(new Open(array, null, array.elements().iterator()));
    }
    return true;
  }

  /** Returns the value that begins here, or the container that ends here. */
  JsonValue value() {
    return value;
  }

  /** Returns the key if a member's value begins here. */
  @Nullable String key() {
    return key;
  }

  boolean atEnd() {
    return atEnd;
  }
}
