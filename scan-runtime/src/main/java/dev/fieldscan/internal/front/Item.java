package dev.fieldscan.internal.front;

import org.jspecify.annotations.Nullable;

/**
 * Where the value of one field lies in a shape.
 *
 * @param slots that of its path, and then those of its fallbacks
 * @param overlaps whether another path meets one of them, so that no reader may be given the value
 * @param record how the value is built, if its own fields share the shape
 * @param inner those fields
 */
@SuppressWarnings("ArrayRecordComponent")
record Item(
    int[] slots,
    boolean firstKeyDecides,
    boolean overlaps,
    @Nullable Composite record,
    @Nullable Group inner) {}
