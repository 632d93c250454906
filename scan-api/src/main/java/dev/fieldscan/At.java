package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the path of a record component, which is otherwise its name.
 *
 * <pre>{@code
 * record Tweet(
 *     @At("user.screen_name") String author,
 *     @At({"full_text", "text"}) String text,
 *     @At("entities.hashtags[*].text") List<String> tags) {}
 * }</pre>
 *
 * <p>A path with a wildcard fills a {@code List} or a {@code Set} with its matches, or a {@code
 * Map} by the key matched.
 *
 * @see dev.fieldscan.path.FieldPath
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Gradle sees a change in another module only if it shows on the accessor or the constructor.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER})
public @interface At {
  /** The path, then its fallbacks: the first listed that has a value which fits wins. */
  String[] value();
}
