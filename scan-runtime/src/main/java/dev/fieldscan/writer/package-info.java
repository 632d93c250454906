/**
 * {@link dev.fieldscan.writer.JsonWriter}, which writes JSON and nothing else. Uses the reader, to
 * check raw values.
 */
@NullMarked
package dev.fieldscan.writer;

import org.jspecify.annotations.NullMarked;
