/** Whole Spark programs on the column function: the job that extracts fields, and its benchmark. */
@NullMarked
package dev.fieldscan.examples.spark.job;

import org.jspecify.annotations.NullMarked;
