/** The one way from a public reader or view to what it wraps, and back. */
@NullMarked
package dev.fieldscan.internal.access;

import org.jspecify.annotations.NullMarked;
