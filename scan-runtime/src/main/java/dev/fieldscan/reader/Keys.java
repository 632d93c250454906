package dev.fieldscan.reader;

import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import java.util.List;

/**
 * A set of keys, encoded once so that {@link JsonReader#selectKey} can match them on their bytes.
 * Immutable and thread-safe.
 */
public final class Keys {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final List<String> names;
  private final byte[][] encoded;

  /** Each key's first eight bytes, padded with zeros. */
  private final long[] heads;

  /** Open addressing; a slot holds a key's index plus one. */
  private final int[] table;

  private final int shift;

  /** A bit for each key length, modulo 64: most unwanted keys are told by this alone. */
  private final long lengths;

  /** The length of the longest key, in bytes. */
  final int longest;

  /** The seen-mask with every key's bit set; with over 64 keys, a value no caller passes. */
  final long everyBit;

  private Keys(List<String> names) {
    this.names = names;
    int count = names.size();
    encoded = new byte[count][];
    heads = new long[count];
    table = new int[Integer.highestOneBit(Math.max(1, count)) * 8];
    shift = Long.numberOfLeadingZeros(table.length - 1L);
    everyBit = count >= Long.SIZE ? -1 : (1L << count) - 1;
    long lengthBits = 0;
    int most = 0;
    for (int i = 0; i < count; i++) {
      byte[] key = Utf8.encode(names.get(i));
      encoded[i] = key;
      heads[i] = head(key, 0, key.length, key.length);
      lengthBits |= 1L << key.length;
      most = Math.max(most, key.length);
      int slot = slot(key, 0, key.length, heads[i]);
      while (table[slot] != 0) {
        if (Arrays.equals(key, encoded[table[slot] - 1])) {
          throw new IllegalArgumentException("the key \"" + names.get(i) + "\" is given twice");
        }
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = i + 1;
    }
    lengths = lengthBits;
    longest = most;
  }

  /**
   * Returns a set of keys, each numbered by its place in the arguments.
   *
   * @throws IllegalArgumentException if a key is given twice
   */
  public static Keys of(String... keys) {
    return new Keys(List.of(keys));
  }

  @Override
  public String toString() {
    return names.toString();
  }

  /** Returns the index of the key that is the bytes from {@code from} to {@code to}, or -1. */
  int find(byte[] b, int from, int to, int limit) {
    return (lengths >>> (to - from) & 1) == 0 ? -1 : lookUp(b, from, to, limit);
  }

  private int lookUp(byte[] b, int from, int to, int limit) {
    long head = head(b, from, to, limit);
    for (int slot = slot(b, from, to, head); ; slot = (slot + 1) & (table.length - 1)) {
      int index = table[slot] - 1;
      if (index < 0 || (heads[index] == head && restEquals(encoded[index], b, from, to - from))) {
        return index;
      }
    }
  }

  private static boolean restEquals(byte[] key, byte[] b, int from, int length) {
    if (key.length != length) {
      return false;
    }
    for (int i = length - 8; i > 0; i -= 8) {
      if (Words.word(key, i) != Words.word(b, from + i)) {
        return false;
      }
    }
    return true;
  }

  private int slot(byte[] b, int from, int to, long head) {
    long hash = head * MIX;
    for (int p = to - 8; p > from; p -= 8) {
      hash = (Long.rotateLeft(hash, 29) ^ Words.word(b, p)) * MIX;
    }
    return (int) (hash >>> shift);
  }

  private static long head(byte[] b, int from, int to, int limit) {
    int length = to - from;
    if (from <= limit - 8) {
      long word = Words.word(b, from);
      return length >= 8 ? word : word & ~(-1L << (8 * length));
    }
    long head = 0;
    for (int p = to - 1; p >= from; p--) {
      head = head << 8 | (b[p] & 0xFF);
    }
    return head;
  }
}
