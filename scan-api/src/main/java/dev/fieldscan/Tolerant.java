package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a value that does not fit a record component count as absent, as {@link Decoder#tolerant}
 * does.
 *
 * <pre>{@code
 * record Person(@Tolerant @At("place.town") Optional<String> town) {}  // "place": [] gives empty
 * }</pre>
 *
 * <p>The component must be able to be absent: an {@code Optional}, {@code @Nullable} or with a
 * {@link Default}. Under a wildcard the rule holds for each match, which may be the optional part.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface Tolerant {}
