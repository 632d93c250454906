package dev.fieldscan.internal.match;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.Location;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one pass has found. It stores each match at once, so that a callback sees what came before
 * it, and decides what the absence of a value means.
 */
class Results {
  private static final String TOLERANT_BUT_REQUIRED =
      "it is tolerant but not optional: add optional() or orElse, make the elements Optional, or leave it out with Target.tolerant";

  final Matcher matcher;
  final JsonReader reader;
  final Cursor c;
  final Sink[] sinks;
  final @Nullable Object[] cells;

  /** Whether a later duplicate of a key replaces what the earlier one gave. */
  final boolean lastWins;

  /** Under {@code LAST}, made with the first list of matches. */
  MemberMatches.@Nullable Clock clock;

  /** For each route gathered by key, the key that its wildcard has matched. */
  private String @Nullable [] keys;

  /** Holds the values of a flat record until all of them are known to fit. */
  private @Nullable Object @Nullable [] decoded;

  /** Whether a callback has ended the scan. */
  boolean stopped;

  /** Whether the cell of an {@code EACH} route holds a match that has not been handed out. */
  boolean paused;

  Results(Matcher matcher, JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    this.matcher = matcher;
    this.reader = reader;
    c = cursorOf(reader);
    this.sinks = sinks;
    this.cells = cells;
    lastWins = c.options.duplicates() == Duplicates.LAST;
  }

  /** Reads the next value by its learned shape and returns true; or does nothing at all. */
  final boolean readWhole(Node node) {
    FlatRecord flat = node.flat(matcher.routes);
    if (!flat.suits(sinks) || !ShapeReads.match(c, flat.shape)) {
      return false;
    }
    int[] routes = flat.routes;
    if (decoded == null || decoded.length < routes.length) {
      decoded = new Object[routes.length];
    }
    int present = flat.decode(c, sinks, decoded);
    if (present < 0) {
      return false;
    }
    for (int slot = 0; routes.length - slot > 0; slot++) {
      if (SpanReads.has(c, slot)) {
        store(routes[slot], Cells.<Object>value(decoded[slot]));
      }
    }
    if (present < routes.length) {
      storeAbsent(flat, node.depth);
    }
    return true;
  }

  /** Records the optional routes that had no value in the flat record just read. */
  final void storeAbsent(FlatRecord flat, int depth) {
    for (int slot = 0; slot < flat.routes.length; slot++) {
      int route = flat.routes[slot];
      if (!SpanReads.has(c, slot)) {
        boolean isNull = SpanReads.found(c, slot);
        absent(route, isNull ? matcher.routes[route].steps.size() : depth, isNull);
      }
    }
  }

  final void store(int route, @Nullable Object value) {
    if (cells[route] instanceof Gathered gathered) {
      gathered.add(keyOf(route), value);
    } else if (sinks[route].gathers()) {
      startGathering(route).add(keyOf(route), value);
    } else {
      cells[route] = Cells.of(value);
      paused = sinks[route].mode() == Sink.Mode.EACH;
    }
  }

  final void storeMismatch(int route, Mismatch mismatch) {
    if (cells[route] instanceof Gathered gathered) {
      gathered.addMismatch(keyOf(route), mismatch);
    } else {
      cells[route] = mismatch;
    }
  }

  final boolean areTolerant(int[] routes) {
    for (int route : routes) {
      if (!sinks[route].reader().isTolerant()) {
        return false;
      }
    }
    return true;
  }

  /** Filters routes by whether their decoder is tolerant. */
  final int[] withTolerance(int[] routes, boolean tolerant) {
    return Arrays.stream(routes)
        .filter(route -> sinks[route].reader().isTolerant() == tolerant)
        .toArray();
  }

  /**
   * Handles a value of the wrong kind for routes that lead into it, such as the 1 in {@code {"a":
   * 1}} for {@code a.b}. Alternatives get a mismatch. Returns true if all the routes are
   * alternatives, so that the value can be skipped without an error.
   */
  final boolean passOver(int[] routes, int depth, FieldException error) {
    boolean isError = false;
    for (int route : routes) {
      isError |= !matcher.routes[route].isAlternative;
    }
    var mismatch = new Mismatch(isError ? null : error);
    for (int route : routes) {
      if (matcher.routes[route].isAlternative && depth >= matcher.routes[route].start) {
        storeMismatch(route, mismatch);
      }
    }
    return !isError;
  }

  /**
   * Creates the empty list or map of each route whose first wildcard is over the container just
   * entered. Returns whether any of the routes gathers by key.
   */
  final boolean open(int[] wildcards, int depth) {
    boolean anyByKey = false;
    for (int route : wildcards) {
      anyByKey |= sinks[route].mode() == Sink.Mode.BY_KEY;
      if (matcher.routes[route].firstWildcard == depth && sinks[route].gathers()) {
        startGathering(route);
      }
    }
    return anyByKey;
  }

  private Gathered startGathering(int route) {
    boolean byKey = sinks[route].mode() == Sink.Mode.BY_KEY;
    if (lastWins && !byKey && clock == null) {
      clock = new MemberMatches.Clock();
    }
    var gathered = new Gathered(byKey, clock);
    cells[route] = gathered;
    return gathered;
  }

  final void matchKey(int[] wildcards, String key) {
    if (keys == null) {
      keys = new String[sinks.length];
    }
    for (int route : wildcards) {
      keys[route] = key;
    }
  }

  final @Nullable String keyOf(int route) {
    return keys == null ? null : keys[route];
  }

  /**
   * Records that the value just read, at a depth of the tree, has no match for some routes.
   *
   * @param lacking the required routes found lacking so far, if any
   * @return those, and the required ones among {@code routes}
   */
  final @Nullable List<Integer> absent(
      int[] routes, int depth, boolean isNull, @Nullable List<Integer> lacking) {
    for (int route : routes) {
      if (!absent(route, depth, isNull)) {
        lacking = lacking != null ? lacking : new ArrayList<>();
        lacking.add(route);
      }
    }
    return lacking;
  }

  /**
   * Records that a route has no match in the value just read. Returns false if the route is
   * required, so that the caller has to report it missing.
   */
  final boolean absent(int number, int depth, boolean isNull) {
    FieldRoute route = matcher.routes[number];
    Sink sink = sinks[number];
    if (depth < route.start || depth > route.descent) {
      return true;
    }
    boolean found = isNull && depth == route.firstWildcard;
    boolean whole = depth <= route.firstWildcard;
    if (whole && (route.isAlternative || sink.optionalContainer())) {
      cells[number] = Cells.Absent.unfilled(found);
    } else if (!sink.isOptional()) {
      if (!route.isAlternative) {
        return false;
      }
      storeMismatch(number, new Mismatch(Trials.run(c, () -> missing(List.of(number), depth))));
    } else if (!stopped && sink.mode() != Sink.Mode.CALLBACK) {
      if (!whole) {
        keepAligned(number, depth);
      } else if (sink.mode() != Sink.Mode.EACH) {
        cells[number] = standIn(number, depth, found);
      }
    }
    return true;
  }

  /**
   * Stores the empty value for an element that lacks an optional field, so that {@code [*].a} gives
   * two results for {@code [{"a": 1}, {}]}.
   */
  private void keepAligned(int route, int depth) {
    if (depth > matcher.routes[route].lastWildcard && sinks[route].reader().isOptional()) {
      try {
        store(route, emptyValue(route, depth));
      } catch (IncompatibleFieldException e) {
        if (!matcher.routes[route].isAlternative) {
          throw e;
        }
        storeMismatch(route, new Mismatch(e));
      }
    }
  }

  private Cells.Absent standIn(int route, int depth, boolean found) {
    Sink sink = sinks[route];
    if (!sink.reader().isOptional() && !(sink.gathers() && sink.reader().isTolerant())) {
      return Cells.Absent.unfilled(found);
    }
    // Unlike List.of and Map.of, these may be asked whether they contain null.
    return new Cells.Absent(
        found,
        switch (sink.mode()) {
          case ALL -> Collections.emptyList();
          case BY_KEY -> Collections.emptyMap();
          default -> emptyValue(route, depth);
        });
  }

  /**
   * Returns the decoder's value for an absent field. If a user's function throws on that value, the
   * error is given the absent field's location.
   */
  private @Nullable Object emptyValue(int route, int depth) {
    try {
      return sinks[route].reader().standIn(reader);
    } catch (IncompatibleFieldException e) {
      Location field = missing(List.of(route), depth).location();
      throw FieldErrors.incompatible(c, e.reason(), null, field, e.getCause());
    }
  }

  /** Returns the error for the required routes that the value just read lacks. */
  final MissingFieldException missing(List<Integer> lacking, int depth) {
    MissingFieldException error =
        NearKeys.missing(
            c,
            lacking.stream().sorted().map(route -> matcher.text(route, depth)).distinct().toList());
    if (!stopped) {
      boolean isTolerant = lacking.stream().anyMatch(route -> sinks[route].reader().isTolerant());
      return isTolerant && error.advice() == null
          ? FieldErrors.missing(
              c, error.reason(), TOLERANT_BUT_REQUIRED, error.location(), error.paths())
          : error;
    }
    return new MissingFieldException(
        "required field is missing: a callback stopped the scan before it was read",
        error.advice(),
        error.location(),
        error.paths());
  }
}
