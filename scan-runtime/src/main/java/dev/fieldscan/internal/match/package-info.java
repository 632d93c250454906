/**
 * Paths compiled into a matcher tree, and the pass that it drives over a cursor. Uses scans and all
 * below them.
 */
@NullMarked
package dev.fieldscan.internal.match;

import org.jspecify.annotations.NullMarked;
