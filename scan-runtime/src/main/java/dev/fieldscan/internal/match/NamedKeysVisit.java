package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import org.jspecify.annotations.Nullable;

/** Goes through the usual object, of which only named keys are wanted. */
final class NamedKeysVisit extends ObjectVisit {
  /** The route of the current member, if it needs only a decoder. */
  private int route;

  private boolean hasEnded;

  NamedKeysVisit(Pass pass) {
    super(pass);
  }

  @Override
  @Nullable String trackedKey() {
    return branch < 0 ? null : node.names.get(branch);
  }

  /**
   * A recursive record has a frame of this method on the stack for each level, so it is kept small.
   */
  @Override
  boolean step() {
    for (ValueReader<?> plain; (plain = nextPlain()) != null; ) {
      Object value = plain.decode(pass.reader);
      pass.cells[route] = Cells.of(value);
    }
    return !hasEnded;
  }

  /**
   * Reads members up to one that only needs a decoder, and returns that; or null if the step is
   * over.
   */
  private @Nullable ValueReader<?> nextPlain() {
    hasEnded = pass.stopped;
    if (hasEnded) {
      EarlyStop.leave(c);
      return null;
    }
    for (Node child; (child = nextNamedMember(unseen == 0 && seen == 0 ? -1 : seen)) != null; ) {
      if (see(branch) && !replaces(branch)) {
        continue;
      }
      if (unseen == 0) {
        EarlyStop.lastWanted(c);
      }
      route = child.entry;
      ValueReader<?> plain = pass.plainDecoder(route);
      if (plain != null) {
        return plain;
      }
      pass.read(child, route);
      if (!pass.mayGoOn(this)) {
        return null;
      }
    }
    hasEnded = true;
    return null;
  }
}
