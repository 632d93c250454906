package dev.fieldscan.internal.keys;

import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Valid text that has stood between two values of an object: a comma, a key and a colon with their
 * white space, or the closing brace. Finding the same bytes again checks them and names the key.
 *
 * <p>Threads read a gap without a lock. What it says of its text is final; which gaps follow it is
 * a guess, and any that a thread may see there is a sound one.
 */
public final class MemberPrefix {
  public static final int LONGEST = 64;

  /** In place of a key's index: the object's closing brace. */
  public static final int END = -1;

  /** In place of a key's index: a key that no path names. */
  public static final int UNWANTED = -2;

  private static final int MOST_FOLLOWERS = 6;
  private static final int MOST_LESSONS = 16;

  private record Follower(MemberPrefix gap, @Nullable Follower older) {}

  public final char id;
  public final int length;

  /** The place of the key's opening quote in the text. */
  public final int keyAt;

  /** The key's index among the wanted ones, {@link #UNWANTED} or {@link #END}. */
  public final int index;

  private final byte[] text;

  /** The first and the last word of the text. They may overlap. */
  private final long head;

  private final long tail;
  private final long headMask;

  private @Nullable MemberPrefix next;
  private @Nullable Follower others;
  private byte followers;
  private byte lessons;

  /** Makes a place to start from, which has followers but no text. */
  MemberPrefix(char id) {
    this(id, new byte[0], 0, MemberPrefix.UNWANTED);
  }

  MemberPrefix(char id, byte[] text, int keyAt, int index) {
    this.id = id;
    this.text = text;
    this.keyAt = keyAt;
    this.index = index;
    length = text.length;
    head = Words.wordBefore(text, 0, length);
    tail = Words.wordBefore(text, Math.max(0, length - 8), length);
    headMask = length < 8 ? (1L << (8 * length)) - 1 : -1;
  }

  /** Returns a gap that has followed this one, starts at {@code p} and ends by {@code last}. */
  public @Nullable MemberPrefix followerAt(byte[] b, int p, int last) {
    MemberPrefix gap = next;
    if (gap == null || gap.isAt(b, p, last)) {
      return gap;
    }
    for (Follower other = others; other != null; other = other.older) {
      if (other.gap.isAt(b, p, last)) {
        return other.gap;
      }
    }
    return null;
  }

  private boolean isAt(byte[] b, int p, int last) {
    if (last - p < length || (Words.word(b, p) & headMask) != head) {
      return false;
    }
    if (length <= 8) {
      return true;
    }
    for (int at = 8; length - at > 8; at += 8) {
      if (Words.word(b, p + at) != Words.word(text, at)) {
        return false;
      }
    }
    return Words.word(b, p + length - 8) == tail;
  }

  boolean hasText(byte[] b, int from, int to) {
    return Arrays.equals(text, 0, length, b, from, to);
  }

  /**
   * Returns whether to look at what follows; a gap after which anything may come gives up soon.
   *
   * @param cut whether the guess may have failed only because the window ends
   */
  public boolean isLearning(boolean cut) {
    return lessons < MOST_LESSONS && followers < (cut ? 1 : MOST_FOLLOWERS);
  }

  /**
   * Notes what followed this time: a gap, or text that makes none. The caller holds a lock.
   *
   * @param first whether to try it before the other followers
   */
  void learn(@Nullable MemberPrefix follower, boolean first) {
    lessons++;
    boolean known = follower == next;
    for (Follower other = others; other != null && !first; other = other.older) {
      known |= other.gap == follower;
    }
    if (follower == null || known) {
      return;
    }
    followers++;
    if (next != null) {
      others = new Follower(first ? next : follower, others);
    }
    if (next == null || first) {
      next = follower;
    }
  }
}
