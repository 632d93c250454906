package dev.fieldscan;

/**
 * Receives the events of {@link Json#walk}, in document order. Every method has a default that goes
 * on, so a visitor overrides only what it cares about.
 *
 * <pre>{@code
 * Set<String> keys = new TreeSet<>();
 * Json.walk(Json.view("{\"a\": {\"b\": 1}, \"raw\": {\"c\": 2}}"), new JsonVisitor() {
 *   public Result key(String key) {
 *     keys.add(key);
 *     return key.equals("raw") ? Result.SKIP : Result.CONTINUE;
 *   }
 * });
 * // keys is [a, b, raw]
 * }</pre>
 *
 * <p>A key that appears twice is reported twice, whatever the duplicate rule. A visitor's own
 * exception ends the walk and passes unchanged.
 */
public interface JsonVisitor {
  /** What the walk does after an event. */
  enum Result {
    /** Go on to the next event. */
    CONTINUE,
    /**
     * After a begin event, pass over the container, its end event included. After a key, pass over
     * its value. After any other event, the same as {@link #CONTINUE}.
     */
    SKIP,
    /**
     * End the walk. Of a view, nothing more is read or checked; of a reader, the rest of its value
     * is skipped.
     */
    STOP
  }

  /** An object begins. */
  default Result beginObject() {
    return Result.CONTINUE;
  }

  /** The innermost object ends. */
  default Result endObject() {
    return Result.CONTINUE;
  }

  /** An array begins. */
  default Result beginArray() {
    return Result.CONTINUE;
  }

  /** The innermost array ends. */
  default Result endArray() {
    return Result.CONTINUE;
  }

  /** A member begins, with this decoded key. */
  default Result key(String key) {
    return Result.CONTINUE;
  }

  /** A string, decoded. */
  default Result stringValue(String value) {
    return Result.CONTINUE;
  }

  /** A number, as the input spells it, so that nothing is rounded. */
  default Result numberValue(String text) {
    return Result.CONTINUE;
  }

  /** A {@code true} or {@code false}. */
  default Result booleanValue(boolean value) {
    return Result.CONTINUE;
  }

  /** A {@code null}. */
  default Result nullValue() {
    return Result.CONTINUE;
  }
}
