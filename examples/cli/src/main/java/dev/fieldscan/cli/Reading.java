package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;

/**
 * How the paths of a run are read.
 *
 * @param embeddings as seen from where those paths start
 * @param tolerant whether an optional path that meets another shape finds nothing
 * @param lenient whether the input may hold what JSON does not
 */
record Reading(Embeddings embeddings, boolean tolerant, boolean lenient) {
  Reading with(Embeddings others) {
    return new Reading(others, tolerant, lenient);
  }

  /** Returns this for the inside of the string at a place. */
  Reading inside(FieldPath place) {
    return with(embeddings.insideSomeOf(place));
  }
}
