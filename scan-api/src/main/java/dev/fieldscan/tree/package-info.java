/**
 * {@link dev.fieldscan.tree.JsonValue}, an immutable tree for the parts of a document whose shape
 * is unknown. Uses the reader, the writer and paths, but not the scanning API. Nothing here
 * recurses, so depth costs heap and never stack.
 */
@NullMarked
package dev.fieldscan.tree;

import org.jspecify.annotations.NullMarked;
