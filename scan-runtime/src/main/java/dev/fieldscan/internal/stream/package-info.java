/**
 * Scans that give many results: the matches of one document, lines, sequences and fed records. A
 * user's reader is passed along as an opaque {@code R}. Uses scans and all below them.
 */
@NullMarked
package dev.fieldscan.internal.stream;

import org.jspecify.annotations.NullMarked;
