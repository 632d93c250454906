/**
 * Parsers for text that stands inside a JSON string: dates, times and durations. They are functions
 * of a {@code String}, know nothing of JSON, and use no other package of Fieldscan.
 */
@NullMarked
package dev.fieldscan.internal.decode;

import org.jspecify.annotations.NullMarked;
