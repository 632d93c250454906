/** The benchmark's command line and its modes. It uses every package below it. */
@NullMarked
package dev.fieldscan.benchmarks;

import org.jspecify.annotations.NullMarked;
