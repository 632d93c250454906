package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import org.jspecify.annotations.Nullable;

/** Goes through the usual object, of which only named keys are wanted. */
final class NamedKeysVisit extends ObjectVisit {

  NamedKeysVisit(Pass pass) {
    super(pass);
  }

  @Override
  @Nullable String trackedKey() {
    return branch < 0 ? null : node.names.get(branch);
  }

  @Override
  boolean step() {
    if (pass.stopped) {
      EarlyStop.leave(c);
      return false;
    }
    for (Node child; (child = nextNamedMember(unseen == 0 && seen == 0 ? -1 : seen)) != null; ) {
      if (see(branch) && !replaces(branch)) {
        continue;
      }
      if (unseen == 0) {
        EarlyStop.lastWanted(c);
      }
      ValueReader<?> plain = pass.plainDecoder(child.entry);
      if (plain != null) {
        pass.cells[child.entry] = Cells.of(plain.decode(pass.reader));
      } else {
        pass.read(child, child.entry);
      }
      if (!pass.mayGoOn(this)) {
        return true;
      }
    }
    return false;
  }
}
