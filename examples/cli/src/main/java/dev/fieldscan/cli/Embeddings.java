package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.stream.Stream;

/** The places whose strings hold JSON, by their paths from some value. */
record Embeddings(List<Steps> paths) {
  /** Returns whether the value itself is such a place. */
  boolean isHere() {
    return paths.stream().anyMatch(path -> path.size() == 0);
  }

  /** Returns them as seen from a place. */
  Embeddings below(Steps place) {
    return new Embeddings(
        paths.stream().flatMap(path -> path.restsBelow(place).stream()).distinct().toList());
  }

  /** Returns them as seen from the JSON inside the string that is here. */
  Embeddings inside() {
    return new Embeddings(paths.stream().filter(path -> path.size() > 0).toList());
  }

  Embeddings and(Embeddings others) {
    return new Embeddings(Stream.concat(paths.stream(), others.paths.stream()).distinct().toList());
  }

  /** Returns how many steps of a path lead to the first of them on it, or -1. */
  int firstOn(Steps path) {
    for (int length = 0; length <= path.size() && !paths.isEmpty(); length++) {
      if (below(path.before(length)).isHere()) {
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
