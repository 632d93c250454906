package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;

/**
 * How the paths of a run are read.
 *
 * @param embeddings as seen from where those paths start
 * @param tolerant whether an optional path that meets another shape finds nothing
 * @param lenient whether the input may hold what JSON does not
 * @param quotesNonFinite whether a cell holds NaN and the infinities as strings, to be printed
 */
record Reading(Embeddings embeddings, boolean tolerant, boolean lenient, boolean quotesNonFinite) {
  Reading with(Embeddings others) {
    return new Reading(others, tolerant, lenient, quotesNonFinite);
  }

  Reading tolerating() {
    return new Reading(embeddings, true, lenient, quotesNonFinite);
  }

  /** Returns this for the inside of the string at a place. */
  Reading inside(FieldPath place) {
    return with(embeddings.insideSomeOf(place));
  }
}
