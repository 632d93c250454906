/**
 * The {@code fieldscan} command. {@code Arguments} says what is wanted, {@code Extraction} reads it
 * from each {@code Input}, and a {@code RowWriter} prints it. Uses the library's public API alone.
 */
@NullMarked
package dev.fieldscan.cli;

import org.jspecify.annotations.NullMarked;
