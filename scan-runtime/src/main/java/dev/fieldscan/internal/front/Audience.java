package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Pass;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.reader.JsonSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks and decoders of one {@code Json.scan}, which may look at its slots. They see each
 * slot filled just when the general pass would have filled it, though all were decoded beforehand.
 */
final class Audience {
  private final Match match;
  private final Layout layout;
  private final Item[] items;
  private final Sink[] sinks;
  private final @Nullable Object[] shown;
  private final @Nullable Object[] hidden;

  /** The slot of the callback that has stopped the scan, or -1. */
  private int stoppedAt = -1;

  Audience(Match match, Layout layout, Item[] items, Sink[] sinks, @Nullable Object[] cells) {
    this.match = match;
    this.layout = layout;
    this.items = items;
    this.sinks = sinks;
    shown = cells;
    hidden = cells.clone();
    Arrays.fill(cells, null);
  }

  /** Shows the cells that are settled before a slot's value begins. */
  void showBefore(int slot) {
    for (int i = 0; i < items.length; i++) {
      if (hidden[i] != null && isBefore(i, slot)) {
        shown[i] = hidden[i];
      }
    }
  }

  /** An absent value is settled at the end of the last container that its path has reached. */
  private boolean isBefore(int item, int slot) {
    int reached = match.reached(layout, items[item].slots()[0]);
    return layout.common(reached, slot) != reached
        && match.walk.spanStart(reached) < match.walk.spanStart(slot);
  }

  void stopAt(int slot) {
    stoppedAt = slot;
  }

  /** Shows the rest, unless a callback has stopped the scan. */
  void end() {
    for (int i = 0; stoppedAt < 0 && i < items.length; i++) {
      shown[i] = hidden[i] != null ? hidden[i] : shown[i];
    }
  }

  /**
   * Throws for the required paths that a stop has left unread, those of the innermost container.
   */
  void checkUnread(Matcher matcher, JsonSource in, byte[] b) {
    List<Integer> lacking = new ArrayList<>();
    int container = Layout.ROOT;
    for (int i = 0; stoppedAt >= 0 && i < items.length; i++) {
      int slot = items[i].slots()[0];
      if (slot != stoppedAt && !sinks[i].isOptional() && !isBefore(i, stoppedAt)) {
        int around = layout.common(slot, stoppedAt);
        if (layout.depths[around] > layout.depths[container]) {
          lacking.clear();
          container = around;
        }
        if (around == container) {
          lacking.add(i);
        }
      }
    }
    if (!lacking.isEmpty()) {
      throw new Pass(matcher, match.moveTo(layout, in, b, container), sinks, shown)
          .stoppedBefore(lacking, layout.depths[container]);
    }
  }
}
