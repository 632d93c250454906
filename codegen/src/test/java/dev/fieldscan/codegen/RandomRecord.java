package dev.fieldscan.codegen;

import java.util.function.Supplier;

/**
 * A made-up record.
 *
 * @param source declares it as {@code R}, with any records that only it uses
 * @param documents gives documents of one family, which mostly fit it
 */
record RandomRecord(String source, Supplier<String> documents) {}
