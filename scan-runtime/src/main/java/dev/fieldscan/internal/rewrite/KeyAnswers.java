package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorLocator;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what the conditions on keys have said of recent keys, by their bytes, so that a key
 * which recurs costs no string and no test. Threads share it without a lock, and may each ask
 * again.
 */
final class KeyAnswers {
  private static final int SIZE = 1024;
  private static final byte YES = 1;
  private static final byte NO = 2;

  /** A key as it is written, decoded, and the answer of each rule that has been asked. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(byte[] written, String key, byte[] answers) {}

  private final Rule[] rules;

  /** For each rule with a condition on keys, its place among those. */
  private final int[] places;

  private final int count;
  private final @Nullable Entry[] entries;

  KeyAnswers(Rule[] rules) {
    this.rules = rules;
    places = new int[rules.length];
    int next = 0;
    for (int i = 0; i < rules.length; i++) {
      places[i] = rules[i].conditions().keys().isEmpty() ? -1 : next++;
    }
    count = next;
    entries = new Entry[count == 0 ? 0 : SIZE];
  }

  /** Returns whether a rule admits the key of the cursor's current member. */
  boolean admits(int rule, Cursor c) {
    long quote = c.memberAt(c.depth) - c.base;
    int end = quote < 0 ? -1 : LongStrings.pass(c.buf, (int) quote + 1, c.limit);
    if (end < 0 || end - quote > Shapes.LONGEST_KEY) {
      return rules[rule].conditions().admitKey(ErrorLocator.key(c, c.depth));
    }
    Entry entry = entry(c.buf, (int) quote, end);
    byte answer = entry.answers()[places[rule]];
    if (answer == 0) {
      answer = rules[rule].conditions().admitKey(entry.key()) ? YES : NO;
      entry.answers()[places[rule]] = answer;
    }
    return answer == YES;
  }

  /** A key may stand in either of two neighbouring places. */
  private Entry entry(byte[] b, int from, int to) {
    int place =
        (int) ((KeyTable.tag(b, from + 1, to - 1) * 0x9E3779B97F4A7C15L) >>> 48) & (SIZE - 2);
    for (int at = place; at <= place + 1; at++) {
      Entry known = entries[at];
      if (known != null && Arrays.equals(known.written(), 0, known.written().length, b, from, to)) {
        return known;
      }
    }
    var made =
        new Entry(Arrays.copyOfRange(b, from, to), Strings.quoted(b, from, to), new byte[count]);
    entries[place + 1] = entries[place];
    entries[place] = made;
    return made;
  }
}
