/**
 * The roads: the ways in which programs ask for a few fields, each written for Fieldscan, fastjson2
 * and wast. It takes its messages from the package {@code workload}.
 */
@NullMarked
package dev.fieldscan.benchmarks.road;

import org.jspecify.annotations.NullMarked;
