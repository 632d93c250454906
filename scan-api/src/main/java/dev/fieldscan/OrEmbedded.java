package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a record component also be a string that holds its JSON, as {@link Decoder#orEmbedded} does.
 *
 * <pre>{@code
 * record Upload(@OrEmbedded long size) {}  // 42 or "42"
 * }</pre>
 *
 * <p>It holds for a list, a set or a map and for what that holds, but not inside a nested record.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface OrEmbedded {}
