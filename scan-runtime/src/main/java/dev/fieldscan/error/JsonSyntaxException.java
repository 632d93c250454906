package dev.fieldscan.error;

import org.jspecify.annotations.Nullable;

/** The input is not JSON. */
public final class JsonSyntaxException extends JsonException {
  private static final long serialVersionUID = 1;

  private final boolean incomplete;

  /** Creates the exception; {@code advice}, if given, names the way out. */
  public JsonSyntaxException(
      String reason, @Nullable String advice, Location location, boolean incomplete) {
    super(reason, advice, location, null);
    this.incomplete = incomplete;
  }

  /** Returns whether the input ended early, so that more of it could have mended it. */
  public boolean isIncomplete() {
    return incomplete;
  }
}
