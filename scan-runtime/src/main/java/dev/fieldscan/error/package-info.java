/** The exceptions that report a fault in the input. Uses no other package of Fieldscan. */
@NullMarked
package dev.fieldscan.error;

import org.jspecify.annotations.NullMarked;
