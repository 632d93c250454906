package dev.fieldscan.internal.match;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows without copying, and so leaves no arrays behind: each new segment is twice as
 * long as the one before. It can be changed at its end alone.
 *
 * @param <T> its elements
 */
public final class SegmentedList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int FIRST = 8;
  private static final int MOST_SEGMENTS = 28;
  private static final Object[] NONE = {};

  /** The segment that is being filled. */
  private transient @Nullable Object[] last = NONE;

  /** All segments; null while there is at most one, as in most lists. */
  private transient @Nullable Object @Nullable [][] segments;

  private transient int size;

  /** Creates an empty list. */
  public SegmentedList() {}

  @Override
  public int size() {
    return size;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only add stores, and it takes a T.
  public T get(int index) {
    return (T) segmentOf(Objects.checkIndex(index, size))[placeOf(index)];
  }

  @Override
  public boolean add(T element) {
    int place = placeOf(size);
    if (place == 0) {
      addSegment();
    }
    last[place] = element;
    size++;
    return true;
  }

  private void addSegment() {
    int number = numberOf(size);
    if (number == 1 && segments == null) {
      segments = new Object[MOST_SEGMENTS][];
      segments[0] = last;
    }
    if (number == MOST_SEGMENTS) {
      throw new OutOfMemoryError("a list cannot hold more than " + size + " elements");
    }
    last = new Object[FIRST << number];
    if (segments != null) {
      segments[number] = last;
    }
  }

  @Override
  protected void removeRange(int from, int to) {
    if (to != size) {
      throw new UnsupportedOperationException("only the last elements can be removed");
    }
    for (; size > from; size--) {
      last = segmentOf(size - 1);
      last[placeOf(size - 1)] = null;
    }
  }

  private @Nullable Object[] segmentOf(int index) {
    return segments == null ? last : segments[numberOf(index)];
  }

  private static int numberOf(int index) {
    return Integer.numberOfLeadingZeros(FIRST) - Integer.numberOfLeadingZeros(index + FIRST);
  }

  private static int placeOf(int index) {
    return index + FIRST - Integer.highestOneBit(index + FIRST);
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
