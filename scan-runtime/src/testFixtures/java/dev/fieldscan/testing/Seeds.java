package dev.fieldscan.testing;

import java.util.Random;

/**
 * The seeds of random tests. Each test has a fixed one, and {@code -Dfieldscan.test.seed}, a number
 * or {@code random}, moves them all.
 */
public final class Seeds {
  private static final String PROPERTY = "fieldscan.test.seed";
  private static final long CHOICE = choose(System.getProperty(PROPERTY, "0"));

  private Seeds() {}

  private static long choose(String text) {
    if (!text.equals("random")) {
      return Long.parseLong(text);
    }
    long choice = new Random().nextLong();
    System.err.println("Drew -D" + PROPERTY + "=" + choice);
    return choice;
  }

  /** Returns the seed of this run for a test whose fixed seed is given. */
  public static long of(long fixed) {
    return fixed + CHOICE * 0x9E3779B97F4A7C15L;
  }

  static boolean areFixed() {
    return CHOICE == 0;
  }

  /** Returns the options that repeat this run, for the message of a failure. */
  public static String option() {
    return "-D" + PROPERTY + "=" + CHOICE + " " + Sweeps.option();
  }
}
