package dev.fieldscan.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The annotations by which Jackson, Gson and Moshi name a key. They are known by simple name alone.
 */
public final class ForeignNames {
  private static final Map<String, String> MEMBERS =
      Map.of("JsonProperty", "value", "SerializedName", "value", "Json", "name");

  private ForeignNames() {}

  /** Returns the member that holds the key, or null if the annotation is none of these. */
  public static @Nullable String memberOf(String annotation) {
    return MEMBERS.get(annotation);
  }

  /** Returns the key that a member's value names, or null for Jackson's and Moshi's "not given". */
  public static @Nullable String keyIn(@Nullable Object value) {
    return value instanceof String key && !key.isEmpty() && !key.equals("\0") ? key : null;
  }
}
