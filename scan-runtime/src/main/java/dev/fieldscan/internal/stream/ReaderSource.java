package dev.fieldscan.internal.stream;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ReadOptions;
import dev.fieldscan.internal.input.Input;
import java.util.function.Function;

/**
 * The contents of a {@code JsonView}, for the internal packages, which may not use that type.
 *
 * @param readerOf wraps a cursor in the reader that a user's code is given
 */
public record ReaderSource<R>(Input input, ReadOptions options, Function<Cursor, R> readerOf) {}
