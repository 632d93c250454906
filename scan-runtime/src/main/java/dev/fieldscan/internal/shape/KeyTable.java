package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Finds the index of a key from its bytes. Immutable but for what it learns, and thread-safe. */
public final class KeyTable {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private static final KeyTable NONE = new KeyTable(List.of());

  public final List<String> names;
  private final byte[][] encoded;

  /**
   * Open addressing, with 0 for an empty slot. The tag of a key of up to seven bytes is those bytes
   * and a quote, just as they stand in a document. That of a longer key is a hash, and negative.
   */
  private final long[] tags;

  private final int[] indexes;
  private final int shift;

  /** A bit for each key length, modulo 64: most long keys that are unwanted need no hashing. */
  private final long lengths;

  /** The length of the longest key, in bytes. */
  public final int longest;

  /** The mask with one bit set for each key, as a caller has it once all keys have occurred. */
  public final long everyBit;

  public final Shapes shapes;

  /** Numbers keys by their place; one that is given twice is an IllegalArgumentException. */
  public KeyTable(List<String> names) {
    this.names = names;
    shapes = Shapes.ofMembers(names);
    int count = names.size();
    encoded = new byte[count][];
    tags = new long[Integer.highestOneBit(Math.max(2, count)) * 8];
    indexes = new int[tags.length];
    shift = Long.numberOfLeadingZeros(tags.length - 1L);
    everyBit = count >= Long.SIZE ? -1 : (1L << count) - 1;
    long lengthBits = 0;
    int most = 0;
    for (int i = 0; i < count; i++) {
      byte[] key = Utf8.encode(names.get(i));
      encoded[i] = key;
      lengthBits |= 1L << key.length;
      most = Math.max(most, key.length);
      long tag = tag(key, 0, key.length);
      int slot = slot(tag);
      for (; tags[slot] != 0; slot = (slot + 1) & (tags.length - 1)) {
        if (Arrays.equals(key, encoded[indexes[slot]])) {
          throw new IllegalArgumentException("the key \"" + names.get(i) + "\" is given twice");
        }
      }
      tags[slot] = tag;
      indexes[slot] = i;
    }
    lengths = lengthBits;
    longest = most;
  }

  public static KeyTable of(Collection<String> names) {
    return names.isEmpty() ? NONE : new KeyTable(List.copyOf(names));
  }

  /** Returns the index of a key, or -1. */
  public int placeOf(String name) {
    byte[] key = Utf8.encode(name);
    return find(key, 0, key.length);
  }

  @Override
  public String toString() {
    return names.toString();
  }

  /** Returns the index of a short key by its tag, or -1. */
  public int findShort(long tag) {
    long[] table = tags;
    for (int slot = slot(tag); ; slot++) {
      slot &= table.length - 1;
      if (table[slot] == tag) {
        return indexes[slot];
      }
      if (table[slot] == 0) {
        return -1;
      }
    }
  }

  /** Returns the index of the key that is the bytes from {@code from} to {@code to}, or -1. */
  public int find(byte[] b, int from, int to) {
    return (lengths >>> (to - from) & 1) == 0 ? -1 : lookUp(b, from, to);
  }

  private int lookUp(byte[] b, int from, int to) {
    long tag = tag(b, from, to);
    for (int slot = slot(tag); tags[slot] != 0; slot = (slot + 1) & (tags.length - 1)) {
      if (tags[slot] == tag && (tag > 0 || isAt(encoded[indexes[slot]], b, from, to))) {
        return indexes[slot];
      }
    }
    return -1;
  }

  private static boolean isAt(byte[] key, byte[] b, int from, int to) {
    if (key.length != to - from) {
      return false;
    }
    for (int at = 0; key.length - at > 8; at += 8) {
      if (Words.word(key, at) != Words.word(b, from + at)) {
        return false;
      }
    }
    return Words.word(key, key.length - 8) == Words.word(b, to - 8);
  }

  private int slot(long tag) {
    return (int) ((tag * MIX) >>> shift);
  }

  public static long tag(byte[] b, int from, int to) {
    if (to - from < 8) {
      long tag = '"';
      for (int p = to - 1; p >= from; p--) {
        tag = tag << 8 | (b[p] & 0xFF);
      }
      return tag;
    }
    long hash = Words.word(b, to - 8);
    for (int p = from; to - p > 8; p += 8) {
      hash = Long.rotateLeft(hash * MIX, 29) ^ Words.word(b, p);
    }
    return (hash ^ hash >>> 32) | Long.MIN_VALUE;
  }
}
