/**
 * The {@code fieldscan} command. {@code Arguments} says what is wanted, and {@code Extraction}
 * reads it from each {@code Input}. In a document a {@code Table} finds the rows and a {@code
 * Filter} picks among them. {@code Cells}, a {@code Scrubber} or a {@code PathCensus} reads each,
 * and a {@code RowWriter} prints the result. Uses the library's public API alone.
 */
@NullMarked
package dev.fieldscan.cli;

import org.jspecify.annotations.NullMarked;
