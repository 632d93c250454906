package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.temporal.ChronoUnit;

/**
 * Lets an {@code Instant} be a number of units since 1970, as {@link Decoders#epoch} does. It holds
 * for the component, or for what its {@code Optional} or collection holds.
 *
 * <pre>{@code
 * record Push(@Epoch(java.time.temporal.ChronoUnit.SECONDS) Instant at) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface Epoch {
  /** The unit, from {@code NANOS} to {@code DAYS}. */
  ChronoUnit value();
}
