package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.skip.Kernel;
import java.util.List;

/**
 * The text that has been met in one kind of object, as a tree of {@link Position}s with edges
 * between their places. It grows by one {@link Lesson} at each miss, under its own lock; walks read
 * it without one.
 */
public final class ShapeGraph {
  static final int MOST_BYTES = 512 << 10;

  /** More memory than one lesson can take: an edge, and a position for each key and bracket. */
  private static final int MOST_BYTES_OF_A_LESSON = 16 << 10;

  /** Limits learning, which the memory limit alone would not: freed memory can be used again. */
  private static final int MOST_LESSONS = 8192;

  private static final int LESSONS_IN_A_PRUNING = 16;
  private static final int MOST_EDGES_OF_A_PLACE = 12;
  private static final int MOST_FAILURES_OF_A_PLACE = 16;
  private static final int MOST_KEYS = 256;
  private static final int MOST_KEYS_IF_MEMORY_IS_SHORT = 16;

  /** Just inside the object's opening brace. */
  public final Place start;

  final LearnedShape owner;

  private final Position root;
  private final Place[] afterSlot;

  /** An upper estimate of the bytes that this graph holds. */
  private int bytes;

  private int granted;
  private int lessons;

  /** Makes a graph that knows only which keys are wanted. */
  ShapeGraph(LearnedShape owner) {
    this.owner = owner;
    root = new Position(this);

    List<List<Step>> paths = owner.wanted.paths;
    afterSlot = new Place[paths.size()];
    for (int slot = 0; slot < afterSlot.length; slot++) {
      Position position = root;
      for (Step step : paths.get(slot)) {
        position = position.wanted(step);
      }
      position.slot = slot;
      afterSlot[slot] = position.afterValue;
    }
    start = root.start();
  }

  /**
   * Returns a place after a member of the object. The index of that member's key is a hint: any
   * such place accepts only what may follow a member.
   */
  public Place afterMember(int index) {
    return afterSlot[index < afterSlot.length ? index : 0];
  }

  /** Adds an edge for the text at an index, and returns whether the place has one for it now. */
  synchronized boolean learn(Place place, byte[] b, int p, int limit) {
    try {
      while (place.position.isInGraph() && hasRoom()) {
        var lesson = new Lesson(place, b, p, limit);
        Edge edge = lesson.read();
        if (edge != null && place.has(edge)) {
          return true;
        }
        if (edge == null && lesson.isCut()) {
          return false;
        }
        lessons++;
        if (edge != null && place.edges() < MOST_EDGES_OF_A_PLACE) {
          place.add(edge);
          bytes += edge.bytes();
          return true;
        }
        Position varied = edge != null ? lesson.novelty().parent : lesson.unlearnable;
        if (varied == null || varied.isWanted()) {
          place.isClosed = edge != null || ++place.failures > MOST_FAILURES_OF_A_PLACE;
          return false;
        }
        giveUpOnKeys(varied, edge != null ? lesson.novelty().isMember : lesson.mayBeMap);
      }
      place.isClosed = true;
      return false;
    } finally {
      owner.spent(this, lessons);
      askForMemory();
    }
  }

  private boolean hasRoom() {
    return bytes <= MOST_BYTES - MOST_BYTES_OF_A_LESSON && lessons < MOST_LESSONS && isInUse();
  }

  /** Forgets the inside of a container, which is then taken for a map or left to the kernel. */
  private void giveUpOnKeys(Position container, boolean mayBeMap) {
    if (mayBeMap && !container.isMap && !(owner.skipsUnchecked && Kernel.ACTIVE.outrunsShapes())) {
      container.isMap = true;
    } else {
      container.isOpaque = true;
    }
    container.forgetInside();
    bytes = root.prune();
    lessons += LESSONS_IN_A_PRUNING;
  }

  /** Returns whether an object with so many different keys is to be taken for a map. */
  boolean areTooMany(int keys) {
    return keys >= (bytes > MOST_BYTES / 2 ? MOST_KEYS_IF_MEMORY_IS_SHORT : MOST_KEYS);
  }

  void charge(int more) {
    bytes += more;
  }

  /** Asks {@link ShapeMemory} for grants until they cover this graph's size. */
  synchronized void askForMemory() {
    for (; granted < bytes; granted += ShapeMemory.GRANT_BYTES) {
      ShapeMemory.grant(this);
    }
  }

  boolean isInUse() {
    return owner.graph() == this;
  }

  void evict() {
    owner.evict(this);
  }
}
