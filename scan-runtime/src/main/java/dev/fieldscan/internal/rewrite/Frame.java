package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.match.Children;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.reader.JsonReader;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A container that a rewrite is inside, and the way to its next value that an edit may concern. */
final class Frame extends Children {
  final @Nullable Frame outer;

  /** A key as it is to be written, and the edit that has given it, if any. */
  @SuppressWarnings("ArrayRecordComponent")
  record Key(byte[] text, @Nullable Rule rename) {}

  final boolean isArray;

  /** Whether a keep edit drops its other values. Its brackets and keys are then written anew. */
  final boolean isFiltered;

  /** Which named keys the object has had so far; null unless a put may add one. */
  final @Nullable BitSet present;

  /** Null unless some edit of a member has a condition on its siblings. */
  final @Nullable Siblings siblings;

  /** Null unless this is an object and some edit renames. */
  final @Nullable NewKeys newKeys;

  /** The key of a filtered container as the input spells it, to be written if a value is kept. */
  @Nullable Key key;

  /** Whether the opening bracket of a filtered container has been written. */
  boolean isOpened;

  /** Whether a value has been written into a filtered container, so the next needs a comma. */
  boolean hasValue;

  private final Node.Branches inside;
  private final @Nullable Node searched;
  private final int depth;

  /** Enters the container that is next. */
  Frame(
      @Nullable Frame outer,
      Node node,
      boolean isArray,
      boolean isFiltered,
      RewritePlan plan,
      Splicer splicer) {
    super(cursorOf(splicer.reader));
    JsonReader reader = splicer.reader;
    this.outer = outer;
    this.node = node;
    this.isArray = isArray;
    this.isFiltered = isFiltered;
    inside = isArray ? node.elements : node.members;
    present = plan.puts && !isArray && plan.putInto(inside) != null ? new BitSet() : null;
    siblings = isArray || plan.withSiblings.length == 0 ? null : Siblings.of(plan, node, splicer);
    newKeys = !isArray && plan.renames() ? new NewKeys(plan.newKeys) : null;
    // A search would pass the containers around a kept value, whose brackets must be written.
    searched = inside.isSearch && !isFiltered && !plan.watchesMembers() ? inside.searched() : null;
    if (isArray) {
      reader.beginArray();
    } else {
      reader.beginObject();
    }
    depth = reader.depth();
  }

  /**
   * Moves before the next value that some path comes to and returns its node, or leaves the
   * container and returns null. Every occurrence of a key is edited, so no duplicate rule applies.
   *
   * @param takesElement as for {@link MemberReads#nextWantedBelow}
   */
  @Nullable Node next(@Nullable BooleanSupplier takesElement) {
    if (searched != null) {
      return nextBelow(searched, depth, takesElement);
    }
    if (isArray) {
      return nextElement();
    }
    Node child =
        inside.isWild || siblings != null || newKeys != null ? nextMember() : nextNamedMember(0);
    if (present != null && branch >= 0 && branch < inside.named.length) {
      present.set(branch);
    }
    return child;
  }
}
