/**
 * The byte window over an input, and the sources that fill it with UTF-8. Only this package knows
 * about I/O and encodings. Uses {@code internal.token} and {@code internal.skip}.
 */
@NullMarked
package dev.fieldscan.internal.input;

import org.jspecify.annotations.NullMarked;
