package dev.fieldscan.internal.input;

import dev.fieldscan.error.Location;
import java.util.Arrays;

/** Where in the input the lines of a record stood, before their prefixes were cut off. */
public final class JoinedLines {
  /** Three for each line: what its offsets have lost, its number, and the length of its prefix. */
  private long[] places = new long[12];

  private int length;

  public void add(long shift, long line, int prefix) {
    if (length == places.length) {
      places = Arrays.copyOf(places, 2 * length);
    }
    places[length++] = shift;
    places[length++] = line;
    places[length++] = prefix;
  }

  /** Returns the place in the input of one that was counted from the record's first byte. */
  Location inInput(Location counted) {
    int at = 3 * (int) (counted.line() - places[1]);
    return at == 0
        ? counted
        : new Location(
            counted.path(),
            counted.offset() + places[at],
            places[at + 1],
            counted.column() + places[at + 2],
            counted.excerpt());
  }
}
