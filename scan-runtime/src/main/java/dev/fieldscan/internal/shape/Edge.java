package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text that has led from one place to another, such as {@code ,"name":"}, and the kind of hole that
 * follows it. The text is keys, punctuation, white space and literals, never a value's characters
 * or digits.
 */
final class Edge {
  /** No hole: the text ends in a literal or an empty container. */
  static final int NONE = 0;

  /** The rest of a string, whose opening quote ends the text. */
  static final int STRING = 1;

  static final int NUMBER = 2;

  /** An object or array that is left to the kernel. */
  static final int CONTAINER = 3;

  /** A value for the caller to read, so the walk ends before it. */
  static final int WANTED = 4;

  /** The text ends in the object's closing brace, and the walk with it. */
  static final int END = 5;

  /** How many bytes at the start of the text are kept in fields, to be compared as words. */
  static final int HEAD = 32;

  private static final int BYTES = 184;

  // The head of the text as four words, and for each a mask of the bytes that belong to it.
  final long word0;
  final long mask0;
  final long word1;
  final long mask1;
  final long word2;
  final long mask2;
  final long word3;
  final long mask3;

  final int length;
  final int hole;
  final Place source;
  final Place target;

  /** Whether a walk must record this edge's keys. If so, the next fields copy its {@link Note}. */
  final boolean isNoted;

  final long seen;
  final long present;
  final int slot;
  final int keyAt;
  final int valueAt;

  /** Whether the hole is passed by its quotes and brackets alone. */
  final boolean isUnchecked;

  /** The next edge to try from the same place. It is always a younger one. */
  @Nullable Edge other;

  private final byte[] text;

  /**
   * The wanted keys in an edge's text, and where the last of them stands in it.
   *
   * @param seen a bit for the slot of each; 0 where the walk stops at wanted values
   * @param present those of them whose value is not null
   * @param slot the slot of the last
   */
  record Note(long seen, long present, int slot, int keyAt, int valueAt) {
    static final Note NONE = new Note(0, 0, -1, -1, -1);
  }

  Edge(Place source, byte[] text, int hole, Place target, Note note, boolean unchecked) {
    this.source = source;
    this.text = text;
    this.hole = hole;
    this.target = target;
    isNoted = note.valueAt() >= 0;
    seen = note.seen();
    present = note.present();
    slot = note.slot();
    keyAt = note.keyAt();
    valueAt = note.valueAt();
    isUnchecked = unchecked;
    length = text.length;
    word0 = Words.wordBefore(text, 0, length);
    word1 = Words.wordBefore(text, 8, length);
    word2 = Words.wordBefore(text, 16, length);
    word3 = Words.wordBefore(text, 24, length);
    mask0 = mask(length);
    mask1 = mask(length - 8);
    mask2 = mask(length - 16);
    mask3 = mask(length - 24);
  }

  private static long mask(int bytes) {
    return bytes >= 8 ? -1 : (1L << (8 * Math.max(0, bytes))) - 1;
  }

  /** Returns nonzero unless the text after the head is there. The caller has checked the limit. */
  long tailDiffers(byte[] b, int p) {
    long differs = Words.word(b, p + length - 8) ^ Words.word(text, length - 8);
    for (int at = HEAD; length - at > 8; at += 8) {
      differs |= Words.word(b, p + at) ^ Words.word(text, at);
    }
    return differs;
  }

  /** Returns whether the text stands at an index, however near that is to the limit. */
  boolean isAt(byte[] b, int p, int limit) {
    if (limit - p < length) {
      return false;
    }
    if (length > 16 || b.length < 8) {
      return Arrays.equals(text, 0, length, b, p, p + length);
    }
    return (((lastWord(b, p) ^ word0) & mask0) | ((lastWord(b, p + 8) ^ word1) & mask1)) == 0;
  }

  /** Returns a word that may reach past the array; the bytes that do are of no use. */
  private static long lastWord(byte[] b, int p) {
    int at = Math.min(p, b.length - 8);
    return Words.word(b, at) >>> (8 * (p - at));
  }

  boolean isLike(Edge that) {
    return hole == that.hole && target == that.target && Arrays.equals(text, that.text);
  }

  int bytes() {
    return BYTES + length;
  }
}
