/**
 * Scans that give many results: the matches of one document, lines, sequences and fed records. Uses
 * scans and all below them.
 */
@NullMarked
package dev.fieldscan.internal.stream;

import org.jspecify.annotations.NullMarked;
