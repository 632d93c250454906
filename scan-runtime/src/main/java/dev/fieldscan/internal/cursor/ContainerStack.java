package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.reader.JsonOptions;
import java.util.Arrays;

/**
 * The containers that are open, each with its current member. Level 0 is the root; the innermost
 * level is in fields, and those around it in {@link #frames}.
 */
public abstract class ContainerStack extends Lexer {
  // The three kinds of level are named for the cursor's state after a value in them.

  /** The level is an object. As a state: a comma or the closing brace is next. */
  public static final int AFTER_MEMBER = 5;

  /** The level is an array. As a state: a comma or the closing bracket is next. */
  public static final int AFTER_ELEMENT = 6;

  /** The level is the root. As a state: only the end of the input may follow. */
  public static final int AFTER_ROOT = 7;

  public static final int NONE = -1;

  private static final int KIND_BITS = 3;
  private static final int START_SHIFT = KIND_BITS + Shapes.INDEX_BITS;
  private static final long KEY_MASK = (1 << Shapes.INDEX_BITS) - 1;
  private static final int FIRST_LEVELS = 4;
  private static final long[] NO_FRAMES = {};

  public int depth;

  /** The kind of the innermost level, which is the state after a value in it. */
  public int after = AFTER_ROOT;

  /** The offset of the current key's opening quote, or the current index; NONE before the first. */
  long member = NONE;

  /** The offset of the current value, both before and after it is read. */
  public long valueStart;

  /** The index of the latest wanted key in this object: a hint, good for speed alone. */
  public char latestKey;

  /** For each outer level its member, then its valueStart, latestKey and kind in one long. */
  private long[] frames = NO_FRAMES;

  ContainerStack(JsonOptions options, byte[] buf, int pos, int limit, long base) {
    super(options, buf, pos, limit, base);
  }

  /** Opens a level. */
  public final void push(boolean object) {
    saveLevel();
    depth++;
    member = NONE;
    after = object ? AFTER_MEMBER : AFTER_ELEMENT;
  }

  /** Writes the innermost level to its frame. */
  public final void saveLevel() {
    int frame = 2 * depth;
    if (frame == frames.length) {
      frames = frame == 0 ? new long[2 * FIRST_LEVELS] : Arrays.copyOf(frames, 2 * frame);
    }
    frames[frame] = member;
    frames[frame + 1] = valueStart << START_SHIFT | (latestKey & KEY_MASK) << KIND_BITS | after;
  }

  /** Closes every level inside the given one. */
  final void closeInside(int level) {
    if (level < depth) {
      restoreLevel(level);
    }
  }

  /** Makes a level the innermost one, as it was last saved. */
  final void restoreLevel(int level) {
    depth = level;
    member = frames[2 * level];
    long packed = frames[2 * level + 1];
    valueStart = packed >>> START_SHIFT;
    latestKey = (char) (packed >>> KIND_BITS & KEY_MASK);
    after = (int) packed & ((1 << KIND_BITS) - 1);
  }

  final void copyLevels(ContainerStack other) {
    depth = other.depth;
    after = other.after;
    member = other.member;
    valueStart = other.valueStart;
    frames = other.frames.clone();
  }

  public final boolean isObjectAt(int level) {
    int kind = level == depth ? after : (int) frames[2 * level + 1] & ((1 << KIND_BITS) - 1);
    return kind == AFTER_MEMBER;
  }

  public final long memberAt(int level) {
    return level == depth ? member : frames[2 * level];
  }

  public final long valueStartAt(int level) {
    return level == depth ? valueStart : frames[2 * level + 1] >>> START_SHIFT;
  }

  /** Returns the innermost level that has a current member, or 0. */
  public final int currentLevel() {
    return depth > 0 && member == NONE ? depth - 1 : depth;
  }

  @Override
  final boolean isNested() {
    return depth > 0;
  }
}
