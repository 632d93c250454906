package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;

/**
 * Ends the recursion of decoders while the thread still has stack to spare. An overflow can strike
 * inside the initialiser of a class, which is then unusable for the life of the JVM.
 *
 * <p>No fixed count of levels suits every thread: one that is safe on a stack of 256 KB is a tenth
 * of what the default stack can do. So every few levels, a scan that is going deeper checks that a
 * reserve is left, by calls that may overflow without harm.
 */
public final class StackReserve {
  /** The depth of the first check. Nearly all documents stay above it. */
  static final int FIRST_DEPTH = 24;

  private static final int LEVELS_BETWEEN_CHECKS = 4;

  /** At 120 to 300 bytes each, enough for those levels and to load and initialise a class. */
  private static final int FRAMES = 128;

  private final long[] values = new long[12];
  private int step = LEVELS_BETWEEN_CHECKS;
  private int reached;
  private int reachedBefore = -1;

  private int checkedAt = Integer.MAX_VALUE;

  /** Returns false if the stack is running out, as a container at a depth is entered. */
  boolean isLeftAt(int depth) {
    if (depth < checkedAt - LEVELS_BETWEEN_CHECKS) {
      // Other code may read this branch of the document, with frames of another size.
      step = LEVELS_BETWEEN_CHECKS;
      reachedBefore = -1;
    } else if (depth - checkedAt < step) {
      return true;
    }
    checkedAt = depth;
    reached = 0;
    try {
      values[0] = descend(values);
      reachedBefore = -1;
    } catch (StackOverflowError expected) {
      if (reached < reachedBefore) {
        return false;
      }
      // The stack is small. If it is no smaller at the next check, the reader does not recurse.
      step = reachedBefore < 0 ? step : Math.min(2 * step, 1 << 20);
      reachedBefore = reached;
    }
    return true;
  }

  /**
   * The values live across the call, so that a compiled frame is as large as an interpreted one.
   */
  private long descend(long[] v) {
    long a = v[0];
    long b = v[1];
    long c = v[2];
    long d = v[3];
    long e = v[4];
    long f = v[5];
    long g = v[6];
    long h = v[7];
    long i = v[8];
    long j = v[9];
    long k = v[10];
    long l = v[11];
    long deeper = ++reached < FRAMES ? descend(v) : 0;
    return (((((deeper ^ a) * b ^ c) * d ^ e) * f ^ g) * h ^ i) * j ^ k ^ deeper * l;
  }

  public static JsonLimitException exhausted(Location location) {
    return new JsonLimitException(
        "containers are nested deeper than this thread's stack allows for a recursive decoder",
        "lower JsonOptions.withMaxDepth, or give the thread a larger stack",
        location);
  }
}
