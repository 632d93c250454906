package dev.fieldscan.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A declaration that breaks a rule.
 *
 * @param component the name of the component at fault, or null if the type as a whole is
 * @param problem what is wrong, and the remedy
 */
public record Mistake(JavaType type, @Nullable String component, String problem) {
  /** Returns the text that the compiler and {@code Json.scanner} both report. */
  public String message() {
    return type.simpleName() + (component == null ? "" : "." + component) + ": " + problem;
  }
}
