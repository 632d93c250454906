package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Counts the distinct paths of some values, for {@code --paths} and {@code --record}. Its memory is
 * bounded: an object with many keys is taken for a map, whose members are counted together.
 */
final class PathCensus {
  static final List<String> NAMES = List.of("path", "kinds", "count");

  private static final int MOST_PATHS = 20_000;
  private static final int LONGEST_KEY = 256;
  private static final int LONGEST_PATH = 4096;
  private static final int FEWEST_KEYS_OF_A_MAP = 12;
  private static final Embeddings NONE = new Embeddings(List.of());

  private final PathCount root;

  /** Stands for all paths that there was no room for. */
  private final PathCount unlisted = new PathCount(NONE, 0);

  private int paths;
  private boolean findsTypes;

  /** Falls when the room for paths runs out. */
  private int mostKeys = 200;

  PathCensus(Embeddings embeddings) {
    root = new PathCount(embeddings, 0);
  }

  /** Returns a census that also decodes scalars, to find their Java types. */
  static PathCensus withTypes() {
    var census = new PathCensus(NONE);
    census.findsTypes = true;
    return census;
  }

  /** Returns the count of the values themselves, with all maps below it recognised. */
  PathCount root() {
    foldMaps(root);
    return root;
  }

  /** Reads a value. */
  void add(JsonReader reader) {
    add(reader, root, true);
  }

  private void add(JsonReader reader, PathCount first, boolean mayBeEmbedded) {
    Deque<PathCount> open = new ArrayDeque<>();
    PathCount next = first;
    do {
      Token token = reader.peek();
      if (token == Token.KEY) {
        makeRoom();
        PathCount object = open.element().current();
        next = member(object, reader.nextKey());
        object.isIncomplete |= next == unlisted;
        if (next.lastHolder != object.objects) {
          next.lastHolder = object.objects;
          next.holders++;
        }
      } else if (token == Token.END_OBJECT) {
        reader.endObject();
        open.pop();
      } else if (token == Token.END_ARRAY) {
        reader.endArray();
        open.pop();
      } else {
        PathCount here = next != null ? next : elements(open.element().current());
        next = null;
        if (token == Token.STRING
            && here.embeddings.isHere()
            && (mayBeEmbedded || !open.isEmpty())) {
          addEmbedded(reader, here);
        } else if (count(reader, token, here)) {
          open.push(here);
        }
      }
    } while (!open.isEmpty());
  }

  private void addEmbedded(JsonReader reader, PathCount here) {
    Optional<JsonView> json = Embeddings.JSON_IN_STRING.decode(reader);
    if (json.isPresent()) {
      add(json.get().reader(), here, false);
    } else {
      here.kinds.add(PathCount.Kind.STRING);
      here.count++;
    }
  }

  /** Counts the next value, and skips it; or enters it and returns true. */
  private boolean count(JsonReader reader, Token token, PathCount here) {
    here.count++;
    switch (token) {
      case BEGIN_OBJECT -> {
        here.kinds.add(PathCount.Kind.OBJECT);
        here.objects++;
        reader.beginObject();
      }
      case BEGIN_ARRAY -> {
        here.kinds.add(PathCount.Kind.ARRAY);
        reader.beginArray();
      }
      default -> {
        here.kinds.add(PathCount.Kind.valueOf(token.name()));
        if (findsTypes) {
          here.scalars = here.scalars.widen(reader);
        } else {
          reader.skipValue();
        }
        return false;
      }
    }
    return true;
  }

  private PathCount member(PathCount object, String key) {
    PathCount member = object.anyMember != null ? object.anyMember : object.members.get(key);
    if (member != null || object == unlisted) {
      return member != null ? member : unlisted;
    } else if (object.members.size() >= mostKeys || key.length() > LONGEST_KEY) {
      return fold(object);
    } else if (!hasRoomBelow(object)) {
      return unlisted;
    }
    member = below(object, FieldPath.of(key));
    object.members.put(key, member);
    return member;
  }

  private PathCount elements(PathCount array) {
    if (array.elements == null && array != unlisted && hasRoomBelow(array)) {
      array.elements = below(array, FieldPath.of().anyIndex());
    }
    array.isIncomplete |= array.elements == null;
    return array.elements != null ? array.elements : unlisted;
  }

  private boolean hasRoomBelow(PathCount parent) {
    return paths < MOST_PATHS && parent.pathLength < LONGEST_PATH;
  }

  private PathCount below(PathCount parent, FieldPath step) {
    paths++;
    return new PathCount(
        parent.embeddings.paths().isEmpty() ? NONE : parent.embeddings.below(step),
        parent.pathLength + step.asKey().orElse(step.toString()).length() + 1);
  }

  /** Takes an object for a map, and returns the count of all its members. */
  private PathCount fold(PathCount object) {
    PathCount all = object.anyMember;
    if (all == null) {
      all = below(object, FieldPath.of().anyKey());
      object.anyMember = all;
      for (PathCount member : object.members.values()) {
        merge(member, all);
      }
      object.members.clear();
    }
    return all;
  }

  private void merge(PathCount from, PathCount into) {
    paths--;
    from.mergedInto = into;
    into.count += from.count;
    into.objects += from.objects;
    into.holders += from.holders;
    into.scalars = into.scalars.or(from.scalars);
    into.isIncomplete |= from.isIncomplete;
    into.kinds.addAll(from.kinds);
    if (from.anyMember != null) {
      merge(from.anyMember, fold(into));
    }
    from.members.forEach(
        (key, member) -> {
          PathCount twin =
              into.anyMember != null ? into.anyMember : into.members.putIfAbsent(key, member);
          if (twin != null) {
            merge(member, twin);
          }
        });
    if (into.members.size() > mostKeys) {
      fold(into);
    }
    if (into.elements == null) {
      into.elements = from.elements;
    } else if (from.elements != null) {
      merge(from.elements, into.elements);
    }
  }

  private void makeRoom() {
    while (paths >= MOST_PATHS && mostKeys > FEWEST_KEYS_OF_A_MAP) {
      mostKeys /= 2;
      foldMaps(root);
    }
  }

  private void foldMaps(PathCount count) {
    if (count.members.size() > mostKeys || count.hasNumberedKeys()) {
      fold(count);
    }
    count.members.values().forEach(this::foldMaps);
    for (PathCount below : Arrays.asList(count.anyMember, count.elements)) {
      if (below != null) {
        foldMaps(below);
      }
    }
  }

  /** Returns how many values were at paths that there was no room for. */
  long unlistedValues() {
    return unlisted.count;
  }

  /**
   * Gives a row for each path, in the order first met. The value itself has one only if it is a
   * scalar.
   */
  void forEach(Consumer<List<JsonValue>> rows) {
    foldMaps(root);
    if (root.kinds.stream()
        .anyMatch(kind -> kind != PathCount.Kind.OBJECT && kind != PathCount.Kind.ARRAY)) {
      rows.accept(row(root, ""));
    }
    listBelow(root, FieldPath.of(), rows);
  }

  private static void listBelow(PathCount count, FieldPath path, Consumer<List<JsonValue>> rows) {
    count.members.forEach(
        (key, member) -> list(member, path.key(key), Column.spell(path, key), rows));
    if (count.anyMember != null) {
      list(count.anyMember, path.anyKey(), path.anyKey().toString(), rows);
    }
    if (count.elements != null) {
      list(count.elements, path.anyIndex(), path.anyIndex().toString(), rows);
    }
  }

  private static void list(
      PathCount count, FieldPath path, String spelling, Consumer<List<JsonValue>> rows) {
    rows.accept(row(count, spelling));
    listBelow(count, path, rows);
  }

  private static List<JsonValue> row(PathCount count, String path) {
    String kinds =
        count.kinds.stream()
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(","));
    return List.of(new JsonString(path), new JsonString(kinds), JsonValue.of(count.count));
  }
}
