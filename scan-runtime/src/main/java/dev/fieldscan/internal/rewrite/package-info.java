/**
 * Edits a document in one pass: the matcher tree says which values the edits name, and a splicer
 * copies all else. Start at {@link dev.fieldscan.internal.rewrite.RewritePass}.
 */
@NullMarked
package dev.fieldscan.internal.rewrite;

import org.jspecify.annotations.NullMarked;
