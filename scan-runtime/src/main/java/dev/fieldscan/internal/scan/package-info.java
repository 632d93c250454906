/**
 * What a scan adds to reading: the fence, the early stop, callbacks, the union memo and errors that
 * wait. Each class owns the cursor's fields for its job. A user's reader is passed along as an
 * opaque {@code R}. Uses the reads and the cursor.
 */
@NullMarked
package dev.fieldscan.internal.scan;

import org.jspecify.annotations.NullMarked;
