/**
 * Reads and skips what is next at a cursor: the fast paths, which leave all that is unusual to the
 * cursor, and the early stop. Uses the cursor, shapes and kernels.
 */
@NullMarked
package dev.fieldscan.internal.read;

import org.jspecify.annotations.NullMarked;
