package dev.fieldscan.internal.skip;

/** Where a kernel stopped and in what state, packed into a long so that nothing is allocated. */
public final class Stop {
  private Stop() {}

  static long of(int position, int state) {
    return (long) state << 32 | position;
  }

  public static int position(long stop) {
    return (int) stop;
  }

  public static int state(long stop) {
    return (int) (stop >>> 32);
  }
}
