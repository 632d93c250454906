package dev.fieldscan.internal.scan;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.util.BitSet;

/** Finds the wanted members of an object, and holds them to the rule for repeated keys. */
public final class WantedMembers {
  private WantedMembers() {}

  /**
   * Skips the open object's members up to one of the keys, and returns its index with the cursor
   * before its value. Returns -1 once it has left the object.
   *
   * @param seen a bit for each key already met, so that a trusted scan can tell when it is done.
   *     With more than 64 keys it is 0, or -1 once all have been met.
   */
  public static int next(Cursor c, KeyTable keys, long seen) {
    if (seen == keys.everyBit
        && c.options.trusted()
        && c.options.duplicates() == Duplicates.FIRST) {
      EarlyStop.leave(c);
      return -1;
    }
    int index = MemberReads.nextWanted(c, keys);
    if (index >= 0 && (seen | 1L << index) == keys.everyBit) {
      EarlyStop.lastWanted(c);
    }
    return index;
  }

  /** As {@link #next(Cursor, KeyTable, long)}, for a set of more than 64 keys. */
  public static int next(Cursor c, KeyTable keys, int count, BitSet seen) {
    int unseen = c.options.duplicates() == Duplicates.FIRST ? count - seen.cardinality() : -1;
    if (unseen == 0) {
      EarlyStop.leave(c);
      return -1;
    }
    int key = next(c, keys, 0);
    if (unseen == 1 && key >= 0 && !seen.get(key)) {
      EarlyStop.lastWanted(c);
    }
    return key;
  }

  /**
   * Deals with the key just read, which has been met before. Under {@code FIRST} it skips the value
   * and returns false; under {@code LAST} it returns true; under {@code REJECT} it throws.
   */
  public static boolean repeated(Cursor c) {
    if (c.options.duplicates() == Duplicates.REJECT) {
      if (c.state == Cursor.VALUE) {
        // The fast path has not judged the value's first byte, as the slow one would have.
        c.kind();
      }
      throw FieldErrors.duplicate(c);
    }
    if (c.options.duplicates() == Duplicates.FIRST) {
      c.toValue("a value");
      Skipping.value(c);
    }
    return c.options.duplicates() == Duplicates.LAST;
  }

  /** As {@link #repeated}, and undoes the key's earlier value if the next one replaces it. */
  public static boolean replaces(Cursor c, Runnable undo) {
    boolean replaces = repeated(c);
    if (replaces) {
      undo.run();
    }
    return replaces;
  }
}
