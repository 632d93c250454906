package dev.fieldscan.cli;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which of some columns a row has had. Threads only ever add to it, and it is read once they have
 * ended.
 */
final class Sightings {
  private final List<Column> columns;
  private final boolean[] seen;

  Sightings(List<Column> columns) {
    this.columns = columns;
    seen = new boolean[columns.size()];
  }

  void note(int place, Selection.Cell cell) {
    // Written only once, so that threads do not contend for the array.
    if (!seen[place] && cell.wasThere()) {
      seen[place] = true;
    }
  }

  List<Column> unseen() {
    return IntStream.range(0, seen.length).filter(i -> !seen[i]).mapToObj(columns::get).toList();
  }
}
