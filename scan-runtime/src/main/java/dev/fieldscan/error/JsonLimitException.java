package dev.fieldscan.error;

/** The input goes past a limit. The message names the option that raises it. */
public final class JsonLimitException extends JsonException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; {@code advice} names the option that raises the limit. */
  public JsonLimitException(String reason, String advice, Location location) {
    super(reason, advice, location, null);
  }
}
