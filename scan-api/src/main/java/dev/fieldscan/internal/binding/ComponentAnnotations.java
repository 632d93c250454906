package dev.fieldscan.internal.binding;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Default;
import java.lang.annotation.Annotation;
import java.util.List;

/**
 * The rule for where {@code At}, {@code Default} and {@code DecodeWith} stand. Their targets admit
 * methods and parameters, but only the record component is read. So on any other element they are a
 * mistake, unless they repeat the component's on its accessor or constructor parameter.
 */
public final class ComponentAnnotations {
  /** The annotations that the rule is about. */
  public static final List<Class<? extends Annotation>> TYPES =
      List.of(At.class, Default.class, DecodeWith.class);

  private ComponentAnnotations() {}

  /** Returns the text that the compiler and {@code Json.scanner} both report. */
  public static String misplaced(
      String type, String member, Class<? extends Annotation> annotation) {
    return type
        + "."
        + member
        + ": @"
        + annotation.getSimpleName()
        + " is read from a record component only; move it to the record's header";
  }
}
