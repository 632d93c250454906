/**
 * The entry point {@link dev.fieldscan.Json}, with its decoders, targets and scanners. Uses the
 * runtime's reader and matcher tree, and the tree package.
 */
@NullMarked
package dev.fieldscan;

import org.jspecify.annotations.NullMarked;
