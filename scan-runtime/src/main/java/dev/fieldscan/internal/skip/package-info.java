/**
 * The kernels that pass over unwanted text and count its lines. They are stateless and report no
 * errors: a kernel stops where it cannot go on, and the reader takes it from there. Uses {@code
 * internal.token}.
 */
@NullMarked
package dev.fieldscan.internal.skip;

import org.jspecify.annotations.NullMarked;
