package dev.fieldscan.reader;

import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order and layout in which the members of one set of keys' objects have come so far. Objects
 * in one place are mostly written alike, so that comparing two words stands in for finding the end
 * of a key, checking it and looking it up. Only speed depends on what has been learned.
 *
 * <p>It learns one gap for each wrong guess and never forgets, so its size and the work of learning
 * are bounded whatever the input.
 */
final class Gaps {
  /** An id fits in this many bits. */
  static final int ID_BITS = 8;

  /** The id that stands for a member that was not foreseen. */
  private static final char UNKNOWN = 0;

  private final Gap unknown = new Gap(UNKNOWN);

  /** Has no id of its own: only the cursor's state can tell that no comma is due. */
  private final Gap opening = new Gap(UNKNOWN);

  /** Grows under the lock. A thread without it may see an older array, or a null in this one. */
  private @Nullable Gap[] byId = {unknown};

  private int count = byId.length;

  /** Returns the gap that the cursor has passed last, or null if it is not between two members. */
  @Nullable Gap before(Cursor c) {
    if (!c.takesShortcuts) {
      return null;
    }
    if (c.state != Cursor.AFTER_MEMBER) {
      return c.state == Cursor.OBJECT_OPENED ? opening : null;
    }
    @Nullable Gap[] gaps = byId;
    Gap gap = c.gap < gaps.length ? gaps[c.gap] : null;
    return gap != null ? gap : unknown;
  }

  /** Deals with a wrong guess at what follows a gap; the cursor is at that text. */
  static void missed(Cursor c, Keys keys, Gap passed) {
    if (passed.isLearning(c.limit - c.pos < Gap.LONGEST + Words.MARGIN)) {
      c.gap = passed.id;
      OutOfLine.call((cursor, wanted) -> wanted.gaps.learn(cursor, wanted), c, keys);
    }
    c.gap = UNKNOWN;
  }

  private synchronized Cursor learn(Cursor c, Keys keys) {
    Gap passed = Objects.requireNonNull(before(c));
    // Text that goes on from a known gap, with more white space, has to be tried before that one.
    boolean first = passed.followerAt(c.buf, c.pos, c.limit - Words.MARGIN) != null;
    passed.learn(read(c.buf, c.pos, c.limit, passed == opening, keys), first);
    return c;
  }

  /** Returns the gap that starts at {@code from}, if it is strict JSON without an escape. */
  private @Nullable Gap read(byte[] b, int from, int limit, boolean first, Keys keys) {
    int end = from + Math.min(limit - from, Gap.LONGEST);
    int key = Whitespace.skip(b, from, end);
    if (key < end && b[key] == '}') {
      return intern(b, from, key + 1, key, ScanSupport.END);
    }
    if (!first) {
      key = key < end && b[key] == ',' ? Whitespace.skip(b, key + 1, end) : end;
    }
    int keyEnd = key < end && b[key] == '"' ? LongStrings.check(b, key + 1, end) : -1;
    int colon = keyEnd < 0 ? end : Whitespace.skip(b, keyEnd, end);
    int value = colon < end && b[colon] == ':' ? Whitespace.skip(b, colon + 1, end) : end;
    for (int p = key; p < keyEnd; p++) {
      if (b[p] == '\\') {
        return null;
      }
    }
    if (value == end) {
      return null;
    }
    int index = keys.find(b, key + 1, keyEnd - 1);
    return intern(b, from, value, key, index < 0 ? Members.UNWANTED : index);
  }

  private @Nullable Gap intern(byte[] b, int from, int to, int key, int index) {
    for (Gap gap : byId) {
      if (gap != null && gap.hasText(b, from, to)) {
        return gap;
      }
    }
    if (count == 1 << ID_BITS) {
      return null;
    }
    if (count == byId.length) {
      byId = Arrays.copyOf(byId, 2 * count);
    }
    var gap = new Gap((char) count, Arrays.copyOfRange(b, from, to), key - from, index);
    byId[count++] = gap;
    return gap;
  }
}
