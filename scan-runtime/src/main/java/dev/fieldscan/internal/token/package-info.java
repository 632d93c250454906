/**
 * Stateless functions of {@code (bytes, from, limit)} that pass over or decode one token. They
 * never read at or past the limit, never throw on bad input, and use no other package of Fieldscan.
 */
@NullMarked
package dev.fieldscan.internal.token;

import org.jspecify.annotations.NullMarked;
