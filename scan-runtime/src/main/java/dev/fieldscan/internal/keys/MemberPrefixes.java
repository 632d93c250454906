package dev.fieldscan.internal.keys;

import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The order and layout in which the members of one set of keys' objects have come so far. Objects
 * in one place are mostly written alike, so that comparing two words stands in for finding the end
 * of a key, checking it and looking it up. Only speed depends on what has been learned.
 *
 * <p>It learns one gap for each wrong guess and never forgets, so its size and the work of learning
 * are bounded whatever the input.
 */
public final class MemberPrefixes {
  /** An id fits in this many bits. */
  public static final int ID_BITS = 8;

  /** The id that stands for a member that was not foreseen. */
  public static final char UNKNOWN = 0;

  private final MemberPrefix unknown = new MemberPrefix(UNKNOWN);

  /** Has no id of its own: only the cursor's state can tell that no comma is due. */
  private final MemberPrefix opening = new MemberPrefix(UNKNOWN);

  /** Grows under the lock. A thread without it may see an older array, or a null in this one. */
  private @Nullable MemberPrefix[] byId = {unknown};

  private int count = byId.length;

  /** Returns what stands for the start of an object. */
  public MemberPrefix opening() {
    return opening;
  }

  /** Returns the prefix of an id. */
  public MemberPrefix withId(char id) {
    @Nullable MemberPrefix[] all = byId;
    MemberPrefix prefix = id < all.length ? all[id] : null;
    return prefix != null ? prefix : unknown;
  }

  /** Notes the text at an index as one that may follow a prefix. */
  public synchronized MemberPrefix learn(
      MemberPrefix passed, byte[] b, int p, int limit, KeyTable keys) {
    // Text that goes on from a known prefix, with more white space, has to be tried before that
    // one.
    boolean first = passed.followerAt(b, p, limit - Words.MARGIN) != null;
    passed.learn(read(b, p, limit, passed == opening, keys), first);
    return passed;
  }

  /** Returns the gap that starts at {@code from}, if it is strict JSON without an escape. */
  private @Nullable MemberPrefix read(byte[] b, int from, int limit, boolean first, KeyTable keys) {
    int end = from + Math.min(limit - from, MemberPrefix.LONGEST);
    int key = Whitespace.skip(b, from, end);
    if (key < end && b[key] == '}') {
      return intern(b, from, key + 1, key, MemberPrefix.END);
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
    return intern(b, from, value, key, index < 0 ? MemberPrefix.UNWANTED : index);
  }

  private @Nullable MemberPrefix intern(byte[] b, int from, int to, int key, int index) {
    for (MemberPrefix gap : byId) {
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
    var gap = new MemberPrefix((char) count, Arrays.copyOfRange(b, from, to), key - from, index);
    byId[count++] = gap;
    return gap;
  }
}
