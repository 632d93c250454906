package dev.fieldscan.reader;

/** What a scan reads: the whole of a view, or the next value of a reader. */
public sealed interface JsonSource permits JsonView, JsonReader {}
