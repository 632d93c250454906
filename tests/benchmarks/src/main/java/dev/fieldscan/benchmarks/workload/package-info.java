/**
 * The documents to read, the fields wanted from them, and what a contender must offer. It uses no
 * parser.
 */
@NullMarked
package dev.fieldscan.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
