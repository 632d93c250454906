/**
 * Fieldscan on Apache Spark: {@code JsonFields} is the column function and {@code RecordScan} the
 * typed route. It uses Fieldscan's public API alone.
 */
@NullMarked
package dev.fieldscan.examples.spark;

import org.jspecify.annotations.NullMarked;
