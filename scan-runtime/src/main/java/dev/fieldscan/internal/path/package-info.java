/**
 * The steps of a path and their text form, shared by scans, error messages and the annotation
 * processor. Uses no other package of Fieldscan.
 */
@NullMarked
package dev.fieldscan.internal.path;

import org.jspecify.annotations.NullMarked;
