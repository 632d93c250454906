package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the value of a record component whose field is absent or null.
 *
 * <pre>{@code
 * record Server(@Default("8080") int port, @Default("\"localhost\"") String host) {}
 * }</pre>
 *
 * <p>A default that holds an array, or a value of a {@link DecodeWith} decoder, is decoded anew for
 * each record, so that no two share mutable state.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface Default {
  /** The value as JSON text, so a string has its quotes. */
  String value();
}
