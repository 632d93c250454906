package dev.fieldscan.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

/**
 * The size of long tests: full under {@code CI=true}, and else small. {@code
 * -Dfieldscan.test.full}, true or false, overrides that.
 */
public final class Sweeps {
  private static final String PROPERTY = "fieldscan.test.full";
  private static final boolean IS_FULL =
      Boolean.parseBoolean(System.getProperty(PROPERTY, System.getenv("CI")));

  private Sweeps() {}

  /** Returns the one of two sizes that this run uses. */
  public static int size(int full, int small) {
    return IS_FULL ? full : small;
  }

  /** Skips, in a small run, a slow test that cannot be made smaller. */
  public static void assumeFull() {
    assumeTrue(IS_FULL, "runs with -D" + PROPERTY + "=true");
  }

  /**
   * Returns whether a test may assert how often its random samples met each case. Such thresholds
   * suit the full size and the fixed seeds; other samples miss them by chance.
   */
  public static boolean checksCoverage() {
    return IS_FULL && Seeds.areFixed();
  }

  /** Returns the option that gives another JVM the size of this run. */
  public static String option() {
    return "-D" + PROPERTY + "=" + IS_FULL;
  }
}
