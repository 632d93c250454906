package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.skip.Kernel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values at one path inside the object, such as those of {@code user.name}. The path tells
 * which containers are open there, so a walk needs no stack. All but the final fields belong to the
 * graph's lock.
 */
final class Position {
  /** The estimated size of a position, with its {@link Place} and its share of a map. */
  private static final int BYTES = 288;

  final ShapeGraph graph;

  /** The position of the enclosing container. The outermost object is its own parent. */
  final Position parent;

  /** Whether the value is a member, rather than an element. */
  final boolean isMember;

  /** The containers that are open around the value: 1 for a member of the object itself. */
  final int depth;

  /** Those containers but the outermost, as a kernel's bit stack. */
  final int stack;

  /** For a number or literal in an array, its count in a row: 2 for the 8 in {@code [7,8]}. */
  final int run;

  final Place afterValue = new Place(this, Place.Kind.AFTER_VALUE);

  /** The slot of a path that is wanted, or -1. */
  int slot = -1;

  /** The index of an element that has a position of its own, because paths go by index; or -1. */
  int index = -1;

  /** If paths go into the value, the first byte of the container that they expect; else 0. */
  int opener;

  /** If paths go into the value, the place just after that byte. */
  @Nullable Place opened;

  /** The elements from the first up to the last that a path names. */
  List<Position> numbered = List.of();

  /** Whether the keys of an object here are holes, like its values. */
  boolean isMap;

  /** Whether a container here is left to the kernel. */
  boolean isOpaque;

  private final int bytes;
  private @Nullable Map<String, Position> members;

  /** The positions of an array's elements, indexed by {@link #run}, which is 0 for other values. */
  private @Nullable List<Position> elements;

  /** If {@link #isMap}, the place after any key. All values of the map share its position. */
  private @Nullable Place afterKey;

  /** Counts the calls of {@link #forgetInside}. A child of an earlier generation is stale. */
  private int generation;

  private final int parentGeneration;

  /** Makes the position of the object itself. */
  Position(ShapeGraph graph) {
    this.graph = graph;
    parent = this;
    isMember = false;
    depth = 0;
    stack = 0;
    run = 0;
    parentGeneration = 0;
    bytes = BYTES;
    graph.charge(bytes);
  }

  private Position(Position parent, boolean isMember, int run, int keyLength) {
    graph = parent.graph;
    this.parent = parent;
    this.isMember = isMember;
    this.run = run;
    depth = parent.depth + 1;
    stack = depth == 1 ? Kernel.EMPTY : parent.stack << 1 | (isMember ? 1 : 0);
    parentGeneration = parent.generation;
    bytes = BYTES + Character.BYTES * keyLength;
    graph.charge(bytes);
  }

  /** Returns whether the value is wanted, or something inside it. */
  boolean isWanted() {
    return slot >= 0 || depth == 0 || graph.owner.wanted.isAnyDepth;
  }

  int keys() {
    return members == null ? 0 : members.size();
  }

  boolean hasMember(String key) {
    return members != null && members.containsKey(key);
  }

  Position member(String key) {
    if (members == null) {
      members = new HashMap<>();
    }
    Position member = members.get(key);
    if (member == null) {
      member = new Position(this, true, 0, key.length());
      ToIntFunction<String> slotOfKey = graph.owner.wanted.slotOfKey;
      if (slotOfKey != null) {
        member.slot = slotOfKey.applyAsInt(key);
      }
      members.put(key, member);
    }
    return member;
  }

  /** Returns the position that a step of a wanted path leads to. */
  Position wanted(Step step) {
    if (opened == null) {
      opener = Shapes.openerFor(step);
      opened = new Place(this, opener == '{' ? Place.Kind.OBJECT_OPENED : Place.Kind.ARRAY_OPENED);
      numbered = new ArrayList<>();
    }
    while (numbered.size() <= step.index()) {
      var element = new Position(this, false, 0, 0);
      element.index = numbered.size();
      numbered.add(element);
    }
    return opener == '{' ? member(step.key()) : numbered.get(step.index());
  }

  /** Returns the place inside the root, which is an object unless a path has said otherwise. */
  Place start() {
    if (opened == null) {
      opened = new Place(this, Place.Kind.OBJECT_OPENED);
    }
    return opened;
  }

  Position element(int run) {
    if (elements == null) {
      elements = new ArrayList<>();
    }
    while (elements.size() <= run) {
      elements.add(new Position(this, false, elements.size(), 0));
    }
    return elements.get(run);
  }

  Place afterKey() {
    if (afterKey == null) {
      afterKey = new Place(new Position(this, true, 0, 0), Place.Kind.AFTER_KEY);
    }
    return afterKey;
  }

  /** Drops the positions inside. A walk that is among them can still go on to their end. */
  void forgetInside() {
    generation++;
    members = null;
    elements = null;
    afterKey = null;
  }

  boolean isInGraph() {
    return depth == 0 || (parentGeneration == parent.generation && parent.isInGraph());
  }

  /** Removes the edges that lead to forgotten positions, and returns the bytes that are left. */
  int prune() {
    int left = bytes + afterValue.prune() + (opened == null ? 0 : opened.prune());
    for (Position element : numbered) {
      left += element.prune();
    }
    if (afterKey != null) {
      left += afterKey.prune() + afterKey.position.prune();
    }
    for (Position member : members == null ? List.<Position>of() : members.values()) {
      left += member.prune();
    }
    for (Position element : elements == null ? List.<Position>of() : elements) {
      left += element.prune();
    }
    return left;
  }
}
