/**
 * Edits a document in one pass: the matcher tree says which values the edits name, and a splice
 * copies all else. Start at {@link dev.fieldscan.internal.rewrite.RewritePass}. A plain client of
 * {@code JsonReader} and {@code ScanSupport}, as the matcher is.
 */
@NullMarked
package dev.fieldscan.internal.rewrite;

import org.jspecify.annotations.NullMarked;
