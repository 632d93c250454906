package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the elements of an array. */
final class ArrayVisit extends Visit {

  /** Whether some path keeps its matches by key, which for an element is its index. */
  private boolean hasKeys;

  ArrayVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    elements = 0;
    namedElements = 0;
    hasKeys = pass.open(node.elements.wildcards, node.depth);
  }

  @Override
  boolean step() {
    if (pass.stopped) {
      EarlyStop.leave(c);
      return false;
    }
    for (Node child; (child = nextElement()) != null; ) {
      if (hasKeys) {
        pass.matchKey(node.elements.wildcards, Long.toString(elements - 1));
      }
      if (isPastNamedElements()) {
        EarlyStop.lastWanted(c);
      }
      pass.read(child, child.entry);
      if (!pass.mayGoOn(this)) {
        return true;
      }
    }
    return false;
  }

  @Override
  @Nullable List<Integer> finish() {
    List<Integer> lacking = null;
    for (int index = namedElements; index < node.indexes.length; index++) {
      lacking = pass.absent(node.elements.named[index], node.depth, false, lacking);
    }
    return lacking;
  }
}
