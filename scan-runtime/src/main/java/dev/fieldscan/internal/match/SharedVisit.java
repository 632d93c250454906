package dev.fieldscan.internal.match;

import dev.fieldscan.reader.ScanSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a value that several routes meet on, as {@code a} and {@code a.b} do, once for each. */
final class SharedVisit extends Visit {
  private int mark;
  private boolean held;

  /** How many of the readings in {@link Node#order} have been started. */
  private int turns;

  SharedVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {

    mark = ScanSupport.mark(pass.reader);
    held = true;
  }

  @Override
  boolean step() {
    if (pass.stopped || turns == node.order.length) {
      release();
      return false;
    }
    ScanSupport.reset(pass.reader, mark);
    if (turns == node.order.length - 1) {
      release();
    }
    pass.read(node, node.order[turns++]);
    return true;
  }

  @Override
  @Nullable List<Integer> finish() {
    List<Integer> lacking = null;
    for (int turn = turns; turn < node.order.length; turn++) {
      lacking = pass.absent(node.pathsOf(node.order[turn]), node.depth, false, lacking);
    }
    return lacking;
  }

  @Override
  void release() {
    if (held) {
      held = false;
      ScanSupport.release(pass.reader);
    }
  }
}
