package dev.fieldscan.cli;

/** What a condition makes of one value. */
enum Outcome {
  HOLDS,
  FAILS,

  /** The condition cannot hold for a value of this kind, as {@code a>1} for {@code true}. */
  OTHER_KIND;

  static Outcome of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }
}
