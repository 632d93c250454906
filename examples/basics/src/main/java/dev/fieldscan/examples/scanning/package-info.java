/** Programs that scan one document with paths, targets and the reader. */
@NullMarked
package dev.fieldscan.examples.scanning;

import org.jspecify.annotations.NullMarked;
