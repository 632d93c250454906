/** Fieldscan's front ends, and the list of all contenders. It uses the workloads and the peers. */
@NullMarked
package dev.fieldscan.benchmarks.contender;

import org.jspecify.annotations.NullMarked;
