package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.OutOfLine;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.internal.shape.Place;
import dev.fieldscan.internal.shape.ShapeGraph;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import org.jspecify.annotations.Nullable;

/**
 * Moves a cursor by learned shapes: to the next wanted member, or over a whole record. A walk only
 * ever accepts text. Whatever it stops at is left to the cursor, which alone refills the window,
 * knows the extensions and reports errors.
 */
public final class ShapeReads {
  /** A larger object gains nothing from being matched whole, and a miss would read it twice. */
  public static final int LARGEST_RECORD = 32 << 10;

  /** A walk that stops after fewer bytes than this was not worth taking up again. */
  private static final int FAIR_PROGRESS = 256;

  private ShapeReads() {}

  private static boolean mayFollowShapes(Cursor c) {
    return c.takesShortcuts
        && c.options.maxDepth() - c.depth > Shapes.MOST_DEPTH
        && c.base + c.pos >= c.scan().unshapedBefore
        && c.limit - c.pos > 0;
  }

  private static LearnedShape learned(Cursor c, Shapes shapes) {
    return shapes.learned(c.skipsUnchecked, c.buf, c.pos, c.limit);
  }

  /** Returns what is known of the members that are next, or null if no shape may be followed. */
  static @Nullable LearnedShape ofMembers(Cursor c, KeyTable keys) {
    return mayFollowShapes(c) ? learned(c, keys.shapes) : null;
  }

  /** As {@link MemberReads#nextWanted}, but may stop between two members and give STUCK. */
  static int nextWanted(Cursor c, LearnedShape shape) {
    ShapeGraph graph = shape.graph();
    boolean first = c.state == Cursor.OBJECT_OPENED;
    if (graph == null || !(first || c.state == Cursor.AFTER_MEMBER)) {
      return MemberReads.STUCK;
    }
    ShapeWalk walk = c.walk();
    Place from = first ? graph.start : graph.afterMember(c.latestKey);
    int outcome = walk.toWanted(from, c.buf, c.pos, c.limit, c.options.maxDepth() - c.depth + 1);
    // As a hit, a walk that stops at once would cancel the miss that is reported after it.
    if (outcome != ShapeWalk.STOPPED || walk.pos - c.pos >= FAIR_PROGRESS) {
      shape.hit(walk.pos - c.pos);
    }
    return outcome != ShapeWalk.STOPPED
        ? arrive(c, walk, outcome)
        : OutOfLine.call(ShapeReads::goOnAfterStop, c, shape);
  }

  private static int arrive(Cursor c, ShapeWalk walk, int outcome) {
    if (outcome == ShapeWalk.END) {
      c.leave(walk.pos - 1);
      return MemberReads.END;
    }
    c.setKeyAt(walk.keyAt);
    c.latestKey = (char) outcome;
    c.beginValueAt(walk.pos);
    return outcome;
  }

  /** Has the cursor pass what a walk has stopped at inside a member, and walks on after that. */
  private static int goOnAfterStop(Cursor c, LearnedShape shape) {
    ShapeWalk walk = c.walk();
    int level = c.depth;
    int outcome = ShapeWalk.STOPPED;
    for (boolean again = false; outcome == ShapeWalk.STOPPED; again = true) {
      Place place = walk.stoppedAt();
      if (place.depth() <= 1 && walk.kernelState == 0) {
        stopBetweenMembers(c, level);
        return MemberReads.STUCK;
      }
      boolean wentFar = walk.pos - c.pos >= FAIR_PROGRESS;
      long stop = c.base + walk.pos;
      c.popTo(level);
      if (walk.keyAt >= 0) {
        c.setKeyAt(walk.keyAt);
        c.beginValueAt(walk.valueAt);
      }
      if (c.skipsUnchecked) {
        c.finishValue(walk.pos);
        Skipping.trusted(c, level, ((place.depth() - 1) << 1) + walk.kernelState);
      } else {
        moveInsideMember(c, walk);
        int inner = level + place.depth() - 1;
        boolean passesOneValue = walk.kernelState != 0 || (wentFar && !c.isObjectAt(inner));
        Skipping.checked(c, level, again && !wentFar ? level : passesOneValue ? inner : inner - 1);
      }
      shape.missed(c.base + c.pos - stop);
      Place next = place.afterValueAt(c.depth - level + 1);
      outcome = walk.toWanted(next, c.buf, c.pos, c.limit, c.options.maxDepth() - level + 1);
      shape.hit(walk.pos - c.pos);
    }
    c.popTo(level);
    return arrive(c, walk, outcome);
  }

  /** Leaves the cursor as if it had skipped up to the walk's stop. */
  private static void moveInsideMember(Cursor c, ShapeWalk walk) {
    Skipping.open(c, walk.stoppedAt().stack(), 0);
    if (walk.kernelState != 0) {
      Skipping.open(c, walk.kernelState, 0);
      c.catchUp(walk.pos);
    } else if (walk.stoppedAt().isAfterKey()) {
      c.finishKey(walk.pos);
    } else {
      c.finishValue(walk.pos);
    }
  }

  /**
   * A walk does not keep the keys of the scalars that it passes. An error right after such a value
   * would have to name its key, so in that case the cursor reads the members again itself.
   */
  private static void stopBetweenMembers(Cursor c, int level) {
    int stop = c.walk().pos;
    int next = Whitespace.skip(c.buf, stop, c.limit);
    if (stop > c.pos && next < c.limit && (c.buf[next] == ',' || c.buf[next] == '}')) {
      c.popTo(level);
      c.finishValue(stop);
    } else if (c.depth > level) {
      Skipping.checked(c, level);
    }
  }

  /**
   * Matches the next value as a whole record, without moving the cursor, unless a path meets a
   * value that it cannot go into. If it returns true, {@link #finish} is due.
   */
  public static boolean match(Cursor c, Shapes record) {
    ShapeWalk walk = c.walk();
    if (!match(c, record, walk)) {
      return false;
    }
    if (walk.metOtherKind()) {
      report(c, record, walk, false);
    }
    return !walk.metOtherKind();
  }

  /**
   * Walks over the next value, without moving the cursor. If it returns true, {@link #report} is
   * due.
   */
  public static boolean match(Cursor c, Shapes record, ShapeWalk walk) {
    if (!c.takesShortcuts
        || c.settle() != Cursor.VALUE
        || c.buf[c.pos] != record.opener
        || !mayFollowShapes(c)
        || c.options.maxNumberLength() < SpanReads.LONGEST_NUMBER) {
      return false;
    }
    int knownSize = c.depth == 0 && c.window == null ? c.limit - c.pos : 0;
    if (knownSize > LARGEST_RECORD) {
      return false;
    }
    LearnedShape shape = learned(c, record);
    ShapeGraph graph = shape.graph();
    if (graph == null) {
      shape.missed(knownSize);
      return false;
    }
    walk.expect(
        record.slots(),
        c.skipsUnchecked && c.options.duplicates() == Duplicates.FIRST,
        c.scan().earlyStopLevel >= c.depth);
    if (record.isAnyDepth) {
      walk.listMatches();
    }
    // No value inside this reach can be longer than the limit on a buffered one.
    int reach = c.pos + Math.min(c.limit - c.pos, Math.min(c.mostHeld, LARGEST_RECORD));
    if (walk.through(graph.start, c.buf, c.pos + 1, reach, c.options.maxDepth() - c.depth)) {
      return true;
    }
    report(c, record, walk, false);
    return false;
  }

  /**
   * Says whether a match was of use. If not, the record is read without any shape, and so twice at
   * most.
   */
  public static void report(Cursor c, Shapes record, ShapeWalk walk, boolean isHit) {
    if (isHit) {
      learned(c, record).hit(walk.pos - c.pos);
    } else {
      c.scan().unshapedBefore = c.base + walk.pos;
      learned(c, record).missed(walk.pos - c.pos);
    }
  }

  /** Counts a match as a miss, though its result is used, because it took longer than none. */
  public static void reportSlow(Cursor c, Shapes record, ShapeWalk walk) {
    learned(c, record).missed(walk.pos - c.pos);
  }

  /** Keeps a new cursor from following shapes over text on which a walk has just failed. */
  public static void avoidBefore(Cursor c, int index) {
    c.scan().unshapedBefore = c.base + index;
  }

  /** Consumes the matched record and returns true, unless one of its values was a mismatch. */
  public static boolean finish(Cursor c, Shapes record) {
    ShapeWalk walk = c.walk();
    report(c, record, walk, !walk.isMismatch);
    if (walk.isMismatch) {
      return false;
    }
    if (walk.leftRestUnread) {
      EarlyStop.finish(c, c.depth);
    } else {
      c.finishValue(walk.pos);
    }
    return true;
  }
}
