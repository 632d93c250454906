/** Programs that read records as they arrive. They use the public API alone. */
@NullMarked
package dev.fieldscan.examples.streaming;

import org.jspecify.annotations.NullMarked;
