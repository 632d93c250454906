/**
 * The pull parser: views of an input, options, the reader, and what scans need of it. Only this
 * package knows the grammar. Uses the window, the kernels, paths and errors.
 */
@NullMarked
package dev.fieldscan.reader;

import org.jspecify.annotations.NullMarked;
