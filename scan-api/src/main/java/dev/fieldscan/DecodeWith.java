package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the decoder of a record component.
 *
 * <pre>{@code
 * final class Millis implements Decoder<Instant> {
 *   public Instant decode(JsonReader reader) {
 *     return Instant.ofEpochMilli(reader.nextLong());
 *   }
 * }
 *
 * record Login(@DecodeWith(Millis.class) Optional<Instant> at) {}
 * }</pre>
 *
 * <p>The decoder reads the component itself or, where its type says so, what the component's {@code
 * Optional}, {@code List}, {@code Set} or {@code Map} holds. One instance serves all threads.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface DecodeWith {
  /**
   * A class with a static {@code INSTANCE} field or a constructor without parameters; or else with
   * a constructor that takes a {@link java.lang.reflect.Type}, which is given the type to read.
   */
  Class<? extends Decoder<?>> value();
}
