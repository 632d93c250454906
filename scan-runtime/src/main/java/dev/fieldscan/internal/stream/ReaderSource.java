package dev.fieldscan.internal.stream;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ReadOptions;
import dev.fieldscan.internal.input.Input;
import java.util.function.Function;

/**
 * A view, as the packages below the public one see it.
 *
 * @param readerOf wraps a cursor in the reader that a user's code is given
 */
public record ReaderSource<R>(Input input, ReadOptions options, Function<Cursor, R> readerOf) {}
