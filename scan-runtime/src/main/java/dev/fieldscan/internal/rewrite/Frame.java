package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.match.Node;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A container that a rewrite is inside, and the way to its next value that an edit may concern. */
final class Frame {
  final @Nullable Frame outer;
  final Node node;
  final boolean isArray;

  /** Whether only kept values remain of it. Its own text is then left out, and written anew. */
  final boolean isFiltered;

  /** The named keys that have come; null unless a put goes in here. */
  final @Nullable BitSet present;

  /**
   * If filtered: its key as it was written, whether its opening has been, and whether a value has.
   */
  byte @Nullable [] keyText;

  boolean isOpened;
  boolean hasValue;

  private final JsonReader reader;
  private final Node.Branches inside;
  private final @Nullable Node searched;
  private final int depth;
  private long index;
  private int reached;

  /** Enters the container that is next. */
  Frame(
      @Nullable Frame outer,
      Node node,
      boolean isArray,
      boolean isFiltered,
      boolean takesPuts,
      JsonReader reader) {
    this.outer = outer;
    this.node = node;
    this.isArray = isArray;
    this.isFiltered = isFiltered;
    this.reader = reader;
    inside = isArray ? node.elements : node.members;
    present = takesPuts ? new BitSet() : null;
    // A filtered container has to know every container around a kept value, which a search passes
    // by.
    searched = inside.isSearch && !isFiltered ? inside.searched() : null;
    if (isArray) {
      reader.beginArray();
    } else {
      reader.beginObject();
    }
    depth = reader.depth();
  }

  boolean searches(Node keys) {
    return searched == keys;
  }

  /**
   * Moves before the next value that some path comes to and returns its node, or leaves the
   * container and returns null.
   *
   * @param takesElement as for {@link ScanSupport#nextMemberBelow}
   */
  @Nullable Node next(@Nullable BooleanSupplier takesElement) {
    if (searched != null) {
      int key = ScanSupport.nextMemberBelow(reader, searched.keys, depth, takesElement);
      return key < 0 ? null : searched.members.child(searched.branchOf(key));
    }
    if (!inside.isWild && reached == inside.named.length) {
      ScanSupport.skipRest(reader);
      return null;
    }
    return isArray ? nextElement() : nextMember();
  }

  private @Nullable Node nextElement() {
    while (ScanSupport.nextElement(reader)) {
      int branch = reached < node.indexes.length && node.indexes[reached] == index ? reached++ : -1;
      index++;
      if (branch >= 0 || inside.isWild) {
        return branch < 0 ? inside.otherElement(index - 1) : inside.child(branch);
      }
      reader.skipValue();
    }
    return null;
  }

  /** Every occurrence of a key is edited, so no duplicate rule applies. */
  private @Nullable Node nextMember() {
    int key;
    if (!inside.isWild) {
      key = ScanSupport.nextMember(reader, node.keys, 0);
      if (key < 0) {
        return null;
      }
    } else if (reader.hasNext()) {
      key = node.branchOf(reader.selectKey(node.keys));
    } else {
      reader.endObject();
      return null;
    }
    if (key >= 0 && key < inside.named.length && present != null) {
      present.set(key);
    }
    return inside.child(key);
  }
}
