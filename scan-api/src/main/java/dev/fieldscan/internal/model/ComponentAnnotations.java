package dev.fieldscan.internal.model;

/**
 * The rule for where {@code At}, {@code Default} and {@code DecodeWith} stand. Their targets admit
 * methods and parameters, but only the record component is read. So on any other element they are a
 * mistake, unless they repeat the component's on its accessor or constructor parameter.
 */
public final class ComponentAnnotations {
  private ComponentAnnotations() {}

  /** Returns the text that the compiler and {@code Json.scanner} both report. */
  public static String misplaced(String type, String member, String annotation) {
    return type
        + "."
        + member
        + ": @"
        + annotation
        + " is read from a record component only; move it to the record's header";
  }
}
