package dev.fieldscan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks the annotation processor for a scanner of this record or sealed interface.
 *
 * <pre>{@code
 * @Scan
 * record Tweet(long id, @At("user.screen_name") String author, Optional<String> lang) {}
 *
 * Tweet tweet = TweetScanner.INSTANCE.scan(Json.view(bytes));
 * }</pre>
 *
 * <p>The scanner is written to the same package; that of {@code Outer.Tweet} is {@code
 * Outer_TweetScanner}. {@link Json#scanner(Class)} finds it, and builds an equivalent one by
 * reflection where the processor did not run.
 *
 * <p>A sealed interface is a union of its records. The first in {@code permits} order that reads
 * the value is taken, unless {@link #tag} names a field that picks one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Scan {
  /**
   * On a sealed interface, the path of the string that picks a record by its {@link Tag}. It may
   * stand anywhere in the object.
   */
  String tag() default "";

  /**
   * The permitted record that reads a value whose tag no other record has. Without one, such a
   * value is an {@link dev.fieldscan.error.IncompatibleFieldException}.
   */
  Class<? extends Record> otherwise() default Record.class;

  /**
   * How the names of components become keys, here and in the records and enums that this one holds,
   * unless they state their own. A path in {@link At} is never renamed. On a generic record, which
   * has no scanner of its own, this is all that the annotation can say.
   */
  Naming naming() default Naming.INHERITED;
}
