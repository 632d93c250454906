/**
 * The front door of every scan: match first, decode later. A small message is brought into an array
 * and walked by its learned shape, and its values are decoded from their spans, with no reader
 * unless one is needed. At any doubt the general pass reads it instead. Start at {@link
 * dev.fieldscan.internal.front.FrontDoor}.
 */
@NullMarked
package dev.fieldscan.internal.front;

import org.jspecify.annotations.NullMarked;
