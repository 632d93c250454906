/**
 * Holds scanners that have learned shapes to what fresh ones give. A {@code MessageFamily} writes
 * similar messages, a {@code Trial} says how some of them reach a scanner, and a {@code FrontEnd}
 * makes the scanners.
 */
package dev.fieldscan.conformance.learning;
