package dev.fieldscan.internal.binding;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Default;
import dev.fieldscan.Epoch;
import dev.fieldscan.OneOrMany;
import dev.fieldscan.OrEmbedded;
import dev.fieldscan.Tolerant;
import java.lang.annotation.Annotation;
import java.util.List;

/**
 * The rule for where {@code At} and the other annotations of a component stand. Their targets admit
 * methods and parameters, but only the record component is read. So on any other element they are a
 * mistake, unless they repeat the component's on its accessor or constructor parameter.
 */
public final class ComponentAnnotations {
  /** The annotations that the rule is about. */
  public static final List<Class<? extends Annotation>> TYPES =
      List.of(
          At.class,
          Default.class,
          DecodeWith.class,
          Tolerant.class,
          Epoch.class,
          OrEmbedded.class,
          OneOrMany.class);

  /** Marks a class of Kotlin's, which cannot annotate a component, and so is free of the rule. */
  public static final String KOTLIN = "kotlin.Metadata";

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
