/**
 * Turns the model of a record into decoders: the scanners that {@code Json.scanner(Class)} builds
 * by reflection, and the trial reading of each {@code @Default}, which the annotation processor
 * shares. Part of the layer of {@link dev.fieldscan}, whose public API it uses.
 */
@NullMarked
package dev.fieldscan.internal.binding;

import org.jspecify.annotations.NullMarked;
