/** The pull parser as users see it: views of an input, options and the reader. */
@NullMarked
package dev.fieldscan.reader;

import org.jspecify.annotations.NullMarked;
