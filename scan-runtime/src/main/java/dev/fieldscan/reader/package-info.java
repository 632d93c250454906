/**
 * The pull parser as users see it: views of an input, options, the reader, and what scans need of
 * it. Each type is a thin front for its twin in an internal package, which only this package
 * unwraps.
 */
@NullMarked
package dev.fieldscan.reader;

import org.jspecify.annotations.NullMarked;
