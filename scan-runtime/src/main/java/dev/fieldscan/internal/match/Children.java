package dev.fieldscan.internal.match;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.scan.WantedMembers;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the members or elements of one open container that some path comes to, and skips the
 * others. A scan's visits and a rewrite's frames both move this way. Each {@code next} method stops
 * before a value and returns its node, or leaves the container and returns null.
 */
public abstract class Children {
  protected final Cursor c;

  /** The node of the container. */
  @SuppressWarnings("NullAway.Init") // Set before the first move.
  public Node node;

  /** The branch of the current child among the named ones, or -1 if only a wildcard wants it. */
  protected int branch = -1;

  /** In a search, the number of the current key among those searched for; -1 before the first. */
  int sought = -1;

  /** In an array, how many elements have begun, and how many of the named ones. */
  long elements;

  int namedElements;

  protected Children(Cursor c) {
    this.c = c;
  }

  protected final @Nullable Node nextElement() {
    int[] indexes = node.indexes;
    if (isPastNamedElements()) {
      EarlyStop.leave(c);
      return null;
    }
    while (MemberReads.nextElement(c)) {
      long index = elements++;
      if (namedElements < indexes.length && indexes[namedElements] == index) {
        return node.elements.child(namedElements++);
      } else if (node.elements.isWild) {
        return node.elements.otherElement(index);
      }
      Skipping.value(c);
    }
    return null;
  }

  /** Returns whether no later element is wanted. */
  final boolean isPastNamedElements() {
    return !node.elements.isWild && namedElements == node.indexes.length;
  }

  /** For an object without wildcards; {@code seen} is as for {@link WantedMembers#next}. */
  protected final @Nullable Node nextNamedMember(long seen) {
    int key = WantedMembers.next(c, node.keys, seen);
    return key < 0 ? null : child(node, key);
  }

  protected final @Nullable Node nextMember() {
    if (c.settle() > Cursor.KEY) {
      c.leave(c.pos);
      return null;
    }
    return child(node, node.branchOf(MemberReads.select(c, node.keys)));
  }

  /** Looks for some keys at any depth, as {@link MemberReads#nextWantedBelow} does. */
  protected final @Nullable Node nextBelow(
      Node searched, int level, @Nullable BooleanSupplier takesElement) {
    sought = MemberReads.nextWantedBelow(c, searched.keys, level, takesElement);
    return sought < 0 ? null : child(searched, searched.branchOf(sought));
  }

  private Node child(Node object, int named) {
    branch = named;
    return object.members.child(named);
  }
}
