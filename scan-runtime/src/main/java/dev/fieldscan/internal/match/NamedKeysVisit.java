package dev.fieldscan.internal.match;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;

/** Goes through the usual object, of which only named keys are wanted. */
final class NamedKeysVisit extends ObjectVisit {
  NamedKeysVisit(Pass pass) {
    super(pass);
  }

  /**
   * Reads members at which a path ends in one loop, and returns to the pass only to pause, or for a
   * member that may need a visit of its own.
   */
  @Override
  boolean step() {
    Pass pass = this.pass;
    JsonReader reader = pass.reader;
    Node.Branches members = node.members;
    while (!pass.stopped) {
      int key = ScanSupport.nextMember(reader, node.keys, unseen == 0 && seen == 0 ? -1 : seen);
      if (key < 0) {
        return false;
      }
      trackedKey = node.names.get(key);
      if (see(key) && !replaces(key)) {
        continue;
      }
      if (unseen == 0) {
        ScanSupport.lastWanted(reader);
      }
      int leaf = members.leaves[key];
      if (leaf < 0) {
        Node child = members.child(key);
        pass.read(child, child.entry);
        return true;
      }
      pass.match(leaf, node.depth + 1);
      if (pass.paused) {
        return true;
      }
    }
    ScanSupport.skipRest(reader);
    return false;
  }
}
