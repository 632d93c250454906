package dev.fieldscan.internal.match;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows without copying, and so leaves no arrays behind. Each new segment adds half to
 * its capacity, so at most a third of a grown list is spare. It can be changed at its end alone.
 *
 * <p>The segments are linked from the last, as a table of them would outweigh a short list. Most
 * elements lie in the last few: finding one takes fewer than three links on average.
 *
 * @param <T> its elements
 */
public final class SegmentedList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** With its link and header, the first segment takes 64 bytes. */
  private static final int FIRST = 11;

  private static final Object[] NONE = {null};

  /** The segment that is being filled: a link to the one before it, and then its elements. */
  private transient @Nullable Object[] last = NONE;

  /**
   * The emptied segment after the last, if a removal left one. Without it, adding and removing a
   * few elements across a segment's start would allocate the whole segment each time. One is
   * enough: to lose it, a removal has to empty another segment of two thirds its size.
   */
  private transient @Nullable Object @Nullable [] emptied;

  /** The number of elements before the last segment. */
  private transient int start;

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
    @Nullable Object[] segment = last;
    int place = Objects.checkIndex(index, size) - start;
    while (place < 0) {
      segment = before(segment);
      place += room(segment);
    }
    return (T) segment[1 + place];
  }

  @Override
  public boolean add(T element) {
    if (size - start == room(last)) {
      addSegment();
    }
    last[1 + size - start] = element;
    size++;
    return true;
  }

  private void addSegment() {
    last = emptied != null ? emptied : newSegment();
    emptied = null;
    start = size;
  }

  private @Nullable Object[] newSegment() {
    int room = size == 0 ? FIRST : Math.min(size / 2, Integer.MAX_VALUE - size);
    if (room == 0) {
      throw new OutOfMemoryError("a list cannot hold more than " + size + " elements");
    }
    @Nullable Object[] segment = new Object[1 + room];
    segment[0] = last;
    return segment;
  }

  @Override
  protected void removeRange(int from, int to) {
    if (to != size) {
      throw new UnsupportedOperationException("only the last elements can be removed");
    }
    for (; size > from; size--) {
      if (size == start) {
        emptied = last;
        last = before(last);
        start -= room(last);
      }
      last[size - start] = null;
    }
  }

  private static int room(@Nullable Object[] segment) {
    return segment.length - 1;
  }

  private static @Nullable Object[] before(@Nullable Object[] segment) {
    return (Object[]) Objects.requireNonNull(segment[0]);
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
