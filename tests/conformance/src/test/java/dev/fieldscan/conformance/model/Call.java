package dev.fieldscan.conformance.model;

import java.util.Map;

/**
 * One call of a callback.
 *
 * @param field the callback's position in its query
 * @param text the value's source, if the callback reads all of it
 * @param slots what the slots of one value held at the time, by their position in the query
 */
public record Call(int field, String path, String text, Map<Integer, Object> slots) {}
