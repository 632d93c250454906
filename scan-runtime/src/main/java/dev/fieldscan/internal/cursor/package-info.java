/**
 * The place of a reader in its input, the grammar that moves it, and the wording and locating of
 * errors. Start at {@link dev.fieldscan.internal.cursor.Cursor}. Uses the window, the kernels,
 * paths and errors.
 */
@NullMarked
package dev.fieldscan.internal.cursor;

import org.jspecify.annotations.NullMarked;
