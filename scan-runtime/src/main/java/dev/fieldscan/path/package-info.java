/**
 * {@link dev.fieldscan.path.FieldPath}, which says where a value stands in a document. Uses only
 * the internal path syntax.
 */
@NullMarked
package dev.fieldscan.path;

import org.jspecify.annotations.NullMarked;
