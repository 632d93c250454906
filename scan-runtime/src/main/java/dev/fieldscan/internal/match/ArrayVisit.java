package dev.fieldscan.internal.match;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the elements of an array. */
final class ArrayVisit extends Visit {
  private long index;

  /** How many of the named indexes have been reached. */
  private int reached;

  /** Whether some path keeps its matches by key, which for an element is its index. */
  private boolean hasKeys;

  ArrayVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    index = 0;
    reached = 0;
    hasKeys = pass.open(node.elements.wildcards, node.depth);
  }

  @Override
  boolean step() {
    JsonReader reader = pass.reader;
    int[] indexes = node.indexes;
    boolean wild = node.elements.isWild;
    if (pass.stopped || (!wild && reached == indexes.length)) {
      ScanSupport.skipRest(reader);
      return false;
    }
    while (ScanSupport.nextElement(reader)) {
      int branch = reached < indexes.length && indexes[reached] == index ? reached++ : -1;
      if (hasKeys) {
        pass.matchKey(node.elements.wildcards, Long.toString(index));
      }
      index++;
      if (!wild && branch < 0) {
        reader.skipValue();
        continue;
      }
      boolean isLast = !wild && reached == indexes.length;
      if (isLast) {
        ScanSupport.lastWanted(reader);
      }
      Node child = branch < 0 ? node.elements.otherElement(index - 1) : node.elements.child(branch);
      pass.read(child, child.entry);
      if (isLast || !pass.mayGoOn(this)) {
        return true;
      }
    }
    return false;
  }

  @Override
  @Nullable List<Integer> finish() {
    List<Integer> lacking = null;
    for (int branch = reached; branch < node.indexes.length; branch++) {
      lacking = pass.absent(node.elements.named[branch], node.depth, false, lacking);
    }
    return lacking;
  }
}
