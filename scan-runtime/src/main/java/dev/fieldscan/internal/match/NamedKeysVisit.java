package dev.fieldscan.internal.match;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import org.jspecify.annotations.Nullable;

/** Goes through the usual object, of which only named keys are wanted. */
final class NamedKeysVisit extends ObjectVisit {
  /** The place of the current member's key among the named ones, or -1 before the first. */
  private int current;

  NamedKeysVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    super.start();
    current = -1;
  }

  @Override
  @Nullable String trackedKey() {
    return current < 0 ? null : node.names.get(current);
  }

  @Override
  boolean step() {
    Pass pass = this.pass;
    JsonReader reader = pass.reader;
    Node.Branches members = node.members;
    if (pass.stopped) {
      ScanSupport.skipRest(reader);
      return false;
    }
    while (true) {
      int key = ScanSupport.nextMember(reader, node.keys, unseen == 0 && seen == 0 ? -1 : seen);
      if (key < 0) {
        return false;
      }
      current = key;
      if (see(key) && !replaces(key)) {
        continue;
      }
      if (unseen == 0) {
        ScanSupport.lastWanted(reader);
      }
      int leaf = members.leaves[key];
      if (leaf < 0 || pass.isFed) {
        Node child = members.child(key);
        pass.read(child, child.entry);
      } else {
        pass.match(leaf, node.depth + 1);
      }
      if (!pass.mayGoOn(this)) {
        return true;
      }
    }
  }
}
