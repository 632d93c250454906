package dev.fieldscan.internal.match;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.Location;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one pass has found: it stores matches, and decides what the absence of a path means.
 *
 * <p>Under {@code LAST} a later duplicate may replace any member, so what each one stores is set
 * aside in a batch until its object ends.
 */
class Results {
  /** A match that has been set aside. */
  record Entry(int path, @Nullable String key, @Nullable Object value) {}

  /** The batches of one object. A replaced member keeps its place, as it would in a tree. */
  static final class Batches {
    private final Map<Object, List<Entry>> byKey = new LinkedHashMap<>();
    private @Nullable List<Entry> untracked;

    /** Returns the batch for a member; those in a row that cannot be replaced share one. */
    List<Entry> begin(@Nullable Object key) {
      if (key == null && untracked != null) {
        return untracked;
      }
      List<Entry> batch = new ArrayList<>();
      if (byKey.put(key != null ? key : new Object(), batch) == null) {
        untracked = key == null ? batch : null;
      }
      return batch;
    }
  }

  final Matcher matcher;
  final JsonReader reader;
  final Sink[] sinks;
  private final @Nullable Object[] cells;

  /** Where matches go while a key above them may recur; null when they are final. */
  @Nullable List<Entry> batch;

  /** For each path gathered by key, the key that its wildcard has matched. */
  private String @Nullable [] keys;

  /** Whether a callback has ended the scan. */
  boolean stopped;

  Results(Matcher matcher, JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    this.matcher = matcher;
    this.reader = reader;
    this.sinks = sinks;
    this.cells = cells;
  }

  final void store(int path, @Nullable Object value) {
    store(path, keys == null ? null : keys[path], value);
  }

  /** The short way, for a path that keeps one value while no batch is open. */
  final void storeOne(int path, @Nullable Object value) {
    cells[path] = Cells.of(value);
  }

  final void store(Batches batches) {
    for (List<Entry> entries : batches.byKey.values()) {
      entries.forEach(entry -> store(entry.path(), entry.key(), entry.value()));
    }
  }

  private void store(int path, @Nullable String key, @Nullable Object value) {
    if (batch != null) {
      batch.add(new Entry(path, key, value));
    } else {
      cells[path] = Cells.add(cells[path], sinks[path].mode(), key, value);
    }
  }

  /** Starts the collections of wildcard paths whose container is there; true if one is by key. */
  final boolean open(int[] wildcards, int depth) {
    boolean byKey = false;
    for (int path : wildcards) {
      Sink.Mode mode = sinks[path].mode();
      byKey |= mode == Sink.Mode.BY_KEY;
      if (mode != Sink.Mode.CALLBACK && matcher.firstWildcard[path] == depth) {
        store(path, Cells.OPEN);
      }
    }
    return byKey;
  }

  final void matchKey(int[] wildcards, String key) {
    if (keys == null) {
      keys = new String[sinks.length];
    }
    for (int path : wildcards) {
      keys[path] = key;
    }
  }

  /**
   * Deals with paths that the value just read, at a depth of the tree, has nothing for.
   *
   * @param lacking the required paths found lacking so far, if any
   * @return those, and the required ones among {@code paths}
   */
  final @Nullable List<Integer> absent(
      int[] paths, int depth, boolean isNull, @Nullable List<Integer> lacking) {
    for (int path : paths) {
      if (!absent(path, depth, isNull)) {
        lacking = lacking != null ? lacking : new ArrayList<>();
        lacking.add(path);
      }
    }
    return lacking;
  }

  /** Returns false if the path is required. */
  final boolean absent(int path, int depth, boolean isNull) {
    Sink sink = sinks[path];
    int firstWildcard = matcher.firstWildcard[path];
    boolean found = isNull && depth == firstWildcard;
    boolean whole = depth <= firstWildcard;
    if (whole && (sink.paths() > 1 || sink.optionalContainer())) {
      if (!stopped) {
        store(path, Cells.Absent.unfilled(found));
      }
      return true;
    }
    if (!sink.isOptional()) {
      return false;
    }
    if (stopped || sink.mode() == Sink.Mode.CALLBACK) {
      return true;
    }
    if (whole) {
      store(path, standIn(path, depth, found));
    } else if (depth > matcher.lastWildcard[path] && sink.reader().isOptional()) {
      store(path, emptyValue(path, depth));
    }
    return true;
  }

  private Cells.Absent standIn(int path, int depth, boolean found) {
    Sink sink = sinks[path];
    if (!sink.reader().isOptional()) {
      return Cells.Absent.unfilled(found);
    }
    return new Cells.Absent(
        found,
        switch (sink.mode()) {
          case ALL -> List.of();
          case BY_KEY -> Map.of();
          default -> emptyValue(path, depth);
        });
  }

  /** A caller's function may refuse the empty value, which is then a fault of the absent field. */
  private @Nullable Object emptyValue(int path, int depth) {
    try {
      return sinks[path].reader().standIn(reader);
    } catch (IncompatibleFieldException e) {
      Location field = missing(List.of(path), depth).location();
      throw new IncompatibleFieldException(e.reason(), null, field, e.getCause());
    }
  }

  /** Notes that a value could not be read, for the sake of fields with fallbacks. */
  final void failed(int[] paths) {
    for (int path : paths) {
      if (sinks[path].paths() > 1) {
        store(path, Cells.FAILED);
      }
    }
  }

  /** After the root value, moves each field's first fallback that has a value into its own cell. */
  final @Nullable List<Integer> chooseFallbacks(@Nullable List<Integer> lacking) {
    for (int field : matcher.withFallbacks) {
      if (!chooseFallback(field, sinks[field])) {
        lacking = lacking != null ? lacking : new ArrayList<>();
        lacking.add(field);
      }
    }
    return lacking;
  }

  private boolean chooseFallback(int field, Sink sink) {
    boolean found = false;
    for (int path = field; path < field + sink.paths(); path++) {
      Object cell = cells[path];
      if (Cells.isPresent(cell)) {
        cells[field] = cell;
        return true;
      }
      found |= Cells.isFound(cell);
    }
    cells[field] = standIn(field, 0, found);
    return sink.isOptional() || sink.optionalContainer();
  }

  /** Returns the error for the required paths that the value just read lacks. */
  final MissingFieldException missing(List<Integer> lacking, int depth) {
    MissingFieldException error =
        ScanSupport.missing(
            reader,
            lacking.stream().sorted().map(path -> matcher.text(path, depth)).distinct().toList());
    if (!stopped) {
      return error;
    }
    return new MissingFieldException(
        "required field is missing: a callback stopped the scan before it was read",
        error.advice(),
        error.location(),
        error.paths());
  }
}
