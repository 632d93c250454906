package dev.fieldscan.internal.match;

import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.scan.WantedMembers;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the visits of an object share: which named keys have come, and the duplicate rule. */
abstract class ObjectVisit extends Visit {
  /** How many of the keys that paths name have not yet occurred in this object. */
  int unseen;

  /** A bit for each named key that has occurred, if the node names at most 64. */
  long seen;

  /** Replaces {@link #seen} if the node names more than 64 keys. */
  private @Nullable BitSet seenOfMany;

  /** Under {@code LAST}, how many matches each route's list had when the object began. */
  private int @Nullable [] sizesAtStart;

  ObjectVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    unseen = node.members.named.length;
    seen = 0;
    seenOfMany =
        (node.members.isWild ? unseen + node.names.size() : unseen) > Long.SIZE
            ? new BitSet()
            : null;
    if (pass.lastWins) {
      for (int route : node.members.paths) {
        if (pass.cells[route] instanceof Gathered gathered) {
          sizesAtStart = sizesAtStart != null ? sizesAtStart : new int[pass.cells.length];
          sizesAtStart[route] = gathered.list().size();
        }
      }
    }
  }

  /** Notes that a named key has occurred, and returns whether it is a duplicate. */
  final boolean see(int key) {
    if (isSeen(key)) {
      return true;
    }
    if (seenOfMany == null) {
      seen |= 1L << key;
    } else {
      seenOfMany.set(key);
    }
    if (key < node.members.named.length) {
      unseen--;
    }
    return false;
  }

  private boolean isSeen(int key) {
    return seenOfMany == null ? (seen & 1L << key) != 0 : seenOfMany.get(key);
  }

  /**
   * Applies the duplicate rule to a repeated key. Returns true if the new value is to be read, as
   * under {@code LAST}; the earlier value's errors and the results of the routes that name the key
   * are then dropped.
   *
   * @param key its place among the named keys, or -1
   */
  final boolean replaces(int key) {
    if (!WantedMembers.repeated(c)) {
      return false;
    }
    PendingErrors.forget(faults, Objects.requireNonNull(trackedKey()));
    if (key >= 0 && key < node.members.named.length) {
      for (int route : node.members.named[key]) {
        undo(route);
      }
    }
    return true;
  }

  private void undo(int route) {
    if (node.depth < pass.matcher.routes[route].firstWildcard) {
      pass.cells[route] = null;
    } else if (pass.cells[route] instanceof Gathered gathered) {
      gathered.undo(pass.keyOf(route), Objects.requireNonNull(sizesAtStart)[route]);
    }
  }

  @Override
  @Nullable List<Integer> finish() {
    List<Integer> lacking = null;
    for (int key = 0; unseen > 0; key++) {
      if (!isSeen(key)) {
        unseen--;
        lacking = pass.absent(node.members.named[key], node.depth, false, lacking);
      }
    }
    return lacking;
  }
}
