/** Tables, the chart, and the page that shows them. It runs no measurement. */
@NullMarked
package dev.fieldscan.benchmarks.report;

import org.jspecify.annotations.NullMarked;
