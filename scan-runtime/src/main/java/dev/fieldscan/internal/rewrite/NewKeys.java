package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.shape.KeyTable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Sees to it that a rename does not give one object a key twice. */
final class NewKeys {
  private final KeyTable keys;

  /** The keys that members of the output have, and those of them that a rename gave. */
  private final BitSet present = new BitSet();

  private final BitSet given = new BitSet();

  /** Takes the keys that renames give. */
  NewKeys(KeyTable keys) {
    this.keys = keys;
  }

  /** Notes the current member, which goes to the output under its own key or a new one. */
  void note(Splicer splicer, @Nullable Rule rename) {
    int key = rename == null ? splicer.findKey(keys) : keys.placeOf(rename.newKey());
    if (key >= 0) {
      note(key, rename != null, cursorOf(splicer.reader));
    }
  }

  /** Notes a member of the output by its key there. */
  void note(String name, boolean isGiven, Cursor c) {
    int key = keys.placeOf(name);
    if (key >= 0) {
      note(key, isGiven, c);
    }
  }

  private void note(int key, boolean isGiven, Cursor c) {
    if (isGiven ? present.get(key) : given.get(key)) {
      throw new DuplicateFieldException(
          "a rename would give the object the key " + keys.names.get(key) + " twice",
          "remove the other member, or choose another key",
          FieldErrors.atValue(c));
    }
    present.set(key);
    given.set(key, isGiven);
  }
}
