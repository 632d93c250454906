package dev.fieldscan.tree;

import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.tree.OpenContainer.Elements;
import dev.fieldscan.tree.OpenContainer.Members;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies maps, collections, arrays and scalars into a tree. */
final class FromJava {
  private record Frame(Object source, Iterator<?> children, OpenContainer copy) {}

  private final Deque<Frame> frames = new ArrayDeque<>();

  /** The sources of the open frames. To meet one of them again is a cycle. */
  private final Set<Object> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());

  private FromJava() {}

  static JsonValue convert(@Nullable Object root) {
    if (root instanceof Long whole) {
      return JsonNumber.ofLong(whole);
    }
    FromJava conversion = new FromJava();
    JsonValue finished = conversion.enter(root);
    while (finished == null || !conversion.frames.isEmpty()) {
      Frame frame = conversion.frames.getLast();
      if (finished != null) {
        frame.copy().add(finished);
      }
      finished = conversion.advance(frame);
    }
    return finished;
  }

  /**
   * Enters the next child or closes the frame, and returns the value that this finishes, if any.
   */
  private @Nullable JsonValue advance(Frame frame) {
    if (!frame.children().hasNext()) {
      ancestors.remove(frames.removeLast().source());
      return frame.copy().close();
    }
    Object child = frame.children().next();
    if (!(frame.copy() instanceof Members members)) {
      return enter(child);
    }
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) child;
    if (!(entry.getKey() instanceof CharSequence key)) {
      frames.removeLast();
      throw refusal("expected string keys, found " + typeOf(entry.getKey()));
    }
    if (!members.nextKey(key.toString())) {
      throw refusal("two keys of the map have this text");
    }
    return enter(entry.getValue());
  }

  /** Returns a scalar's copy, or opens a frame for a container and returns null. */
  private @Nullable JsonValue enter(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      open(map, map.entrySet().iterator(), new Members());
    } else if (value instanceof Collection<?> collection) {
      open(collection, collection.iterator(), new Elements());
    } else if (value != null && value.getClass().isArray()) {
      IntStream indexes = IntStream.range(0, Array.getLength(value));
      open(value, indexes.mapToObj(i -> Array.get(value, i)).iterator(), new Elements());
    } else {
      return scalar(value);
    }
    return null;
  }

  private void open(Object source, Iterator<?> children, OpenContainer copy) {
    if (!ancestors.add(source)) {
      throw refusal("a container holds itself, and JSON has no cycles");
    }
    frames.addLast(new Frame(source, children, copy));
  }

  private JsonValue scalar(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof JsonValue tree) {
      return tree;
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return new JsonString(value.toString());
    }
    if (value instanceof Enum<?> constant) {
      return new JsonString(constant.name());
    }
    if (value instanceof Boolean bool) {
      return new JsonBoolean(bool);
    }
    if (value instanceof Number number) {
      try {
        return JsonNumber.spelling(number);
      } catch (IllegalArgumentException e) {
        throw refusal("expected a finite decimal number, found another " + typeOf(number));
      }
    }
    throw refusal(
        "expected a map, collection, array, string, number, boolean or null, found "
            + typeOf(value));
  }

  private static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getName();
  }

  private IllegalArgumentException refusal(String problem) {
    StringBuilder path = new StringBuilder();
    for (Frame frame : frames) {
      if (frame.copy() instanceof Members members) {
        PathText.appendKey(path, members.key());
      } else if (frame.copy() instanceof Elements elements) {
        PathText.appendIndex(path, elements.size());
      }
    }
    return new IllegalArgumentException(path.isEmpty() ? problem : path + ": " + problem);
  }
}
