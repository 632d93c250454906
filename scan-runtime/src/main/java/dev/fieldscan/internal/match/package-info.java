/**
 * Paths compiled into a matcher tree, and the pass that it drives. A plain client of {@code
 * JsonReader} and {@code ScanSupport}, as generated scanners are.
 */
@NullMarked
package dev.fieldscan.internal.match;

import org.jspecify.annotations.NullMarked;
