package dev.fieldscan.internal.match;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.reader.JsonReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs a matcher over one value. */
public final class Passes {
  private Passes() {}

  /**
   * Scans the reader's next value. Both arrays have an entry for each route: the sinks must have
   * passed {@link Matcher#check(Sink[])}, and the cells must be null, to receive the results.
   */
  public static void run(
      Matcher matcher, JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    Cursor c = cursorOf(reader);
    Node root = matcher.root;
    FlatRecord flat = root.entry == Node.OBJECT ? root.flat(matcher.routes) : FlatRecord.NONE;
    if (flat == FlatRecord.NONE || !flat.suitsPlainly(sinks)) {
      new Pass(matcher, reader, sinks, cells).advance();
      return;
    }
    int present = ShapeReads.match(c, flat.shape) ? flat.decode(c, sinks, cells) : -1;
    if (present < 0) {
      Arrays.fill(cells, null);
      new Pass(matcher, reader, sinks, cells).readByMembers();
    } else if (present < cells.length) {
      new Results(matcher, reader, sinks, cells).storeAbsent(flat, 0);
    }
  }
}
