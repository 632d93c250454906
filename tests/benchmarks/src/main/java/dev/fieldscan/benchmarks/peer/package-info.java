/** The other parsers, each on the fastest APIs that fit the tasks. It uses only the workloads. */
@NullMarked
package dev.fieldscan.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
