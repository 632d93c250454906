/**
 * Sets of wanted keys, and what has been learned about the inputs that they were looked for in. It
 * sees bytes, never a cursor. Uses the kernels and token functions.
 */
@NullMarked
package dev.fieldscan.internal.shape;

import org.jspecify.annotations.NullMarked;
