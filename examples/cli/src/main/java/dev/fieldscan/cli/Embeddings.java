package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places whose strings hold JSON, by their paths from some value. */
record Embeddings(List<FieldPath> paths) {
  /** Reads a string, and gives the JSON in it if it holds any. */
  static final Decoder<Optional<JsonView>> JSON_IN_STRING =
      Decoders.embedded(Decoders.RAW).optional().tolerant();

  /** Returns whether the value itself is such a place. */
  boolean isHere() {
    return paths.stream().anyMatch(path -> path.isEmpty());
  }

  /** Returns them as seen from a place. */
  Embeddings below(FieldPath place) {
    return new Embeddings(
        paths.stream()
            .flatMap(path -> PathOverlap.restsBelow(path, place).stream())
            .distinct()
            .toList());
  }

  /**
   * Returns the embeddings below any match of a path: {@code e[0].m} gives {@code m} for every row
   * of {@code e[*]}. To parse a string too many is harmless beside leaving a secret unmasked.
   */
  Embeddings insideSomeOf(FieldPath place) {
    return new Embeddings(
        belowSomeOf(place).paths.stream().filter(rest -> !rest.isEmpty()).toList());
  }

  private Embeddings belowSomeOf(FieldPath place) {
    return new Embeddings(
        paths.stream()
            .flatMap(path -> PathOverlap.restsBelowSomeOf(path, place).stream())
            .distinct()
            .toList());
  }

  Embeddings and(Embeddings others) {
    return new Embeddings(Stream.concat(paths.stream(), others.paths.stream()).distinct().toList());
  }

  /** Returns how many steps of a path lead to the first of them on it, or -1. */
  int firstOn(FieldPath path) {
    boolean hasAnyDepth = false;
    for (int length = 0; length <= path.getNameCount() && !paths.isEmpty(); length++) {
      FieldPath place = path.subpath(0, length);
      hasAnyDepth |= length > 0 && path.getName(length - 1).equals(PathOverlap.ANY_DEPTH);
      // A wildcard that the path goes on from may match a string among other things.
      boolean goesOn = length < path.getNameCount() && !hasAnyDepth;
      if (below(place).isHere() || (goesOn && belowSomeOf(place).isHere())) {
        return length;
      }
    }
    return -1;
  }

  /** Returns a decoder of the JSON in a string. A value that is no string is that JSON already. */
  static <T> Decoder<T> through(Decoder<T> decoder) {
    Decoder<T> inString = Decoders.embedded(decoder);
    return reader -> (reader.peek() == Token.STRING ? inString : decoder).decode(reader);
  }
}
