/**
 * What a record means: its paths, which of its components are optional, how each is read, and what
 * is a mistake. The rules work on {@link dev.fieldscan.internal.model.JavaType}, which both
 * reflection and the annotation processor implement. Uses only the path syntax.
 */
@NullMarked
package dev.fieldscan.internal.model;

import org.jspecify.annotations.NullMarked;
