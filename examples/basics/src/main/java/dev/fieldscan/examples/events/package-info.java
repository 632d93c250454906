/** Reads a feed of events into a tagged sealed interface, through a generated scanner. */
@NullMarked
package dev.fieldscan.examples.events;

import org.jspecify.annotations.NullMarked;
