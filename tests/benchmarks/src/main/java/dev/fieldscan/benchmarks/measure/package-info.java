/** Timing in short alternating rounds. It knows nothing of JSON. */
@NullMarked
package dev.fieldscan.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
