/**
 * What a scan adds to reading: its start and end, the fence, callbacks, the rule for repeated keys,
 * the union memo and errors that wait. Uses the reader, the reads and the cursor.
 */
@NullMarked
package dev.fieldscan.internal.scan;

import org.jspecify.annotations.NullMarked;
