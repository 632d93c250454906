/**
 * The decoders behind {@code Decoders} and the methods of {@code Decoder}, the parsers of dates,
 * times and durations that they call, and the walk that feeds a {@code JsonVisitor}. Start at
 * {@link dev.fieldscan.internal.decode.Builtin}. Implements interfaces of the root package, and
 * uses the runtime's reader and matcher.
 */
@NullMarked
package dev.fieldscan.internal.decode;

import org.jspecify.annotations.NullMarked;
