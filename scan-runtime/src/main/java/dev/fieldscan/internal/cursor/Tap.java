package dev.fieldscan.internal.cursor;

/** Copies a cursor's text elsewhere, and so has a say before the window lets go of any. */
public interface Tap {
  /** Returns the index of the first byte that has to stay: {@code keep} or an earlier one. */
  int keepFrom(int keep);

  /** Is told that the bytes before an offset are about to go. */
  void beforeDrop(long offset);
}
