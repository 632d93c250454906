package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.scan.WantedMembers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a container of which only some keys are wanted, at any depth. One visit serves all
 * the containers inside, which the reader enters by itself.
 */
final class SearchVisit extends Visit {
  /** The reader's depth just inside the container. */
  private int level;

  @SuppressWarnings("NullAway.Init") // Set by start.
  private Node searched;

  /**
   * Two entries for each depth from {@link #level} on, to find duplicates: the offset of the latest
   * object there with a wanted key, and a bit for each wanted key that it has had.
   */
  private long[] seen = new long[16];

  SearchVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    level = readerDepth;
    searched = (node.members.isSearch ? node.members : node.elements).searched();
    sought = -1;
    if (seen.length > 16) {
      seen = new long[16];
    } else {
      Arrays.fill(seen, 0);
    }
    pass.open(node.descending, node.depth);
  }

  @Override
  @Nullable String trackedKey() {
    return sought < 0 ? null : searched.names.get(sought);
  }

  @Override
  boolean step() {

    if (pass.stopped) {
      while (c.depth >= level) {
        EarlyStop.leave(c);
      }
      return false;
    }
    do {
      Node child = nextBelow(searched, level, null);
      if (child == null) {
        return false;
      }
      readerDepth = c.depth;

      if (branch < 0 || isFirstOccurrence() || WantedMembers.repeated(c)) {

        pass.read(child, child.entry);
      }
    } while (pass.mayGoOn(this));
    return true;
  }

  private boolean isFirstOccurrence() {
    int stride = 2 + searched.names.size() / Long.SIZE;
    int at = stride * (readerDepth - level);
    if (at + stride > seen.length) {
      seen = Arrays.copyOf(seen, 2 * (at + stride));
    }
    long object = c.valueStartAt(c.depth - 1);
    if (seen[at] != object) {
      seen[at] = object;
      Arrays.fill(seen, at + 1, at + stride, 0);
    }
    int word = at + 1 + sought / Long.SIZE;
    long before = seen[word];
    seen[word] |= 1L << sought;
    return seen[word] != before;
  }

  @Override
  @Nullable List<Integer> finish() {
    return null;
  }
}
