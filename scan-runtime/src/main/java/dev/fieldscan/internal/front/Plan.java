package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How some fields are read from a record that is matched whole. Immutable but for what it learns.
 */
final class Plan {
  /** The plan of fields that cannot be matched whole. */
  static final Plan NONE =
      new Plan(new Layout(List.of()), new Group(Layout.ROOT, new Item[0]), null);

  /**
   * Up to this many bytes, it costs little that a reader goes over a value which the walk has
   * passed.
   */
  private static final int FEW_BYTES = 512;

  /**
   * Making a shortcut takes milliseconds, so a plan gets one only after so many messages. Tests
   * lower it.
   */
  private static final int USES_BEFORE_SHORTCUT =
      Integer.getInteger("fieldscan.test.usesBeforeShortcut", 5000);

  private final Layout layout;
  private final Group root;

  /** Set if the sinks are those of one {@code Json.scan}. */
  private final @Nullable Matcher ofTargets;

  // Threads write these without a lock. They may lose a count, or each make a shortcut.
  private int uses;
  private volatile @Nullable Shortcut shortcut;

  Plan(Layout layout, Group root, @Nullable Matcher ofTargets) {
    this.layout = layout;
    this.root = root;
    this.ofTargets = ofTargets;
  }

  /**
   * Returns the cells of the message in an array; or null, having done nothing that anyone could
   * see.
   *
   * @param into empty cells that others may look at meanwhile, or null for new ones
   */
  @Nullable Object @Nullable [] match(
      Match match, JsonView view, byte[] b, Sink[] sinks, @Nullable Object @Nullable [] into) {
    LearnedShape shape =
        suits(sinks, view.options()) ? match.walk(layout.shapes, view.options(), b, false) : null;
    if (shape == null) {
      return null;
    }
    int size = match.walk.pos - match.from;
    Shortcut quick = shortcutFor(match, sinks, view.options());
    @Nullable Object[] cells = quick == null ? null : quick.run(match, view, b);
    if (cells != null) {
      shape.hit(size);
      return cells;
    }
    return byGroups(match, view, b, sinks, into, shape);
  }

  private @Nullable Object @Nullable [] byGroups(
      Match match,
      JsonView view,
      byte[] b,
      Sink[] sinks,
      @Nullable Object @Nullable [] into,
      LearnedShape shape) {
    @Nullable Object[] cells = decode(match, b, sinks, into);
    int size = match.walk.pos - match.from;
    if (cells == null || isSlow(match, size)) {
      shape.missed(size);
    } else {
      shape.hit(size);
    }
    if (cells != null) {
      finish(match, view, b, sinks, cells);
    }
    return cells;
  }

  /** As the other, for the value that is next in a reader, which is consumed if it is matched. */
  @Nullable Object @Nullable [] match(
      JsonReader reader, Sink[] sinks, @Nullable Object @Nullable [] into) {
    Cursor c = cursorOf(reader);
    if (!suits(sinks, c.options)) {
      return null;
    }
    Match match = Match.idleOn(c);
    if (!ShapeReads.match(c, layout.shapes, match.walk)) {
      return null;
    }
    match.beginAt(c);
    @Nullable Object[] cells;
    try {
      Shortcut quick = shortcutFor(match, sinks, c.options);
      cells = quick == null ? null : quick.run(match, reader, c.buf);
      if (cells != null) {
        ShapeReads.report(c, layout.shapes, match.walk, true);
      } else {
        cells = byGroups(match, reader, sinks, into);
      }
    } catch (FieldException e) {
      match.consume(c);
      throw e;
    } finally {
      match.isBusy = false;
    }
    if (cells != null) {
      match.consume(c);
    }
    return cells;
  }

  private @Nullable Object @Nullable [] byGroups(
      Match match, JsonReader reader, Sink[] sinks, @Nullable Object @Nullable [] into) {
    Cursor c = cursorOf(reader);
    @Nullable Object[] cells = decode(match, c.buf, sinks, into);
    if (cells != null && isSlow(match, match.walk.pos - c.pos)) {
      ShapeReads.reportSlow(c, layout.shapes, match.walk);
    } else {
      ShapeReads.report(c, layout.shapes, match.walk, cells != null);
    }
    if (cells != null) {
      finish(match, reader, c.buf, sinks, cells);
    }
    return cells;
  }

  /** Returns the shortcut, if there is one and it suits the message that has been walked. */
  private @Nullable Shortcut shortcutFor(Match match, Sink[] sinks, JsonOptions options) {
    Shortcut known = shortcut;
    if (known == null && ofTargets == null && ++uses > USES_BEFORE_SHORTCUT) {
      uses = 0;
      shortcut =
          (~match.walk.present & root.recordSlots()) == 0
              ? new Shortcut(layout, root, sinks, match.walk)
              : null;
    }
    return known != null && known.suits(match.walk) && !Group.postponesErrors(options)
        ? known
        : null;
  }

  private boolean suits(Sink[] sinks, JsonOptions options) {
    for (int i = 0; ofTargets != null && sinks.length - i > 0; i++) {
      // Where errors wait, a stop would have to be placed among them.
      boolean isCallback = sinks[i].mode() == Sink.Mode.CALLBACK;
      if (isCallback ? Group.postponesErrors(options) : sinks[i].mode() != Sink.Mode.ONE) {
        return false;
      }
    }
    return this != NONE;
  }

  /** Returns whether most of a record is passed twice, so that the general pass would be faster. */
  private static boolean isSlow(Match match, int size) {
    return match.bytesForReaders > Math.max(FEW_BYTES, size / 2);
  }

  private @Nullable Object @Nullable [] decode(
      Match match, byte[] b, Sink[] sinks, @Nullable Object @Nullable [] into) {
    match.pending = 0;
    match.bytesForReaders = 0;
    @Nullable Object[] cells = into != null ? into : new Object[root.items.length];
    if (root.decode(match, layout, b, sinks, cells)) {
      return cells;
    }
    Arrays.fill(cells, null);
    return null;
  }

  private void finish(
      Match match, JsonSource in, byte[] b, Sink[] sinks, @Nullable Object[] cells) {
    if (match.pending == 0) {
      return;
    }

    // One target alone has no other to look at, or to leave unread.
    if (ofTargets == null || sinks.length == 1) {
      root.finish(match, layout, in, b, sinks, cells, null);
      return;
    }
    var audience = new Audience(match, layout, root.items, sinks, cells);
    root.finish(match, layout, in, b, sinks, cells, audience);
    audience.end();
    audience.checkUnread(ofTargets, in, b);
  }
}
