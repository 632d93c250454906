package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the string that picks this record in a sealed interface with a {@link Scan#tag}. A record
 * without this annotation is picked by its simple name. On an enum constant, it gives one more
 * string that is read as that constant.
 *
 * <pre>{@code
 * @Scan(tag = "type")
 * sealed interface Shape {
 *   @Tag("circle") record Circle(double radius) implements Shape {}
 *   @Tag("square") record Square(double side) implements Shape {}
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Tag {
  /** The string, compared exactly. */
  String value();
}
