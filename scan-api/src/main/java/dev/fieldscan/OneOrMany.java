package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a collection or an array component also be a single value, as {@link Decoder#oneOrMany}
 * does.
 *
 * <pre>{@code
 * record Claims(@OneOrMany List<String> aud) {}  // "shop" or ["shop", "bank"]
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface OneOrMany {}
