package dev.fieldscan;

import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.PathScan;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.reader.JsonSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The usual call of {@code Json.scan}: a few different slots, each for a scalar. No code of a
 * user's runs during it and could look at them, so they need none of the care that {@link Targets}
 * takes.
 */
final class PlainSlots {
  /** Up to this many, comparing each pair is a quick way to tell that they differ. */
  private static final int MOST = 10;

  private PlainSlots() {}

  static boolean areAll(Target[] targets) {
    if (targets.length > MOST) {
      return false;
    }
    for (int i = 0; targets.length - i > 0; i++) {
      if (!(targets[i] instanceof Slot<?> slot) || !slot.sink.isPlain()) {
        return false;
      }
      for (int earlier = i - 1; earlier >= 0; earlier--) {
        if (targets[earlier] == slot) {
          return false;
        }
      }
    }
    return true;
  }

  static void scan(JsonSource in, CharSequence[] paths, Target[] slots) {
    Sink[] sinks = new Sink[slots.length];
    for (int i = 0; slots.length - i > 0; i++) {
      Slot<?> slot = (Slot<?>) slots[i];
      slot.clear();
      Objects.requireNonNull(paths[i], "path");
      sinks[i] = slot.sink;
    }
    @Nullable Object[] cells = FrontDoor.scan(in, new PathScan(paths, sinks)).cells;
    for (int i = 0; slots.length - i > 0; i++) {
      ((Slot<?>) slots[i]).settle(cells[i]);
    }
  }
}
