package dev.fieldscan.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An annotation of Jackson, Gson or Moshi, which are known by simple name alone.
 *
 * @param members the values that are given, with a class or an enum constant as its simple name
 */
public record ForeignAnnotation(String name, Map<String, List<String>> members) {
  private static final Set<String> HONOURED =
      Set.of(
          "JsonProperty",
          "SerializedName",
          "Json",
          "JsonAlias",
          "JsonNaming",
          "JsonIgnoreProperties");

  /** Those that change what their library reads, and nothing here. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "JsonIgnore",
          "JsonDeserialize",
          "JsonFormat",
          "JsonUnwrapped",
          "JsonAdapter",
          "JsonSetter",
          "JsonAnySetter",
          "JacksonInject",
          "JsonIncludeProperties",
          "JsonValue",
          "JsonCreator",
          "JsonTypeInfo",
          "JsonEnumDefaultValue");

  /** Returns whether an annotation of this simple name bears on how a value is read. */
  public static boolean matters(String name) {
    return HONOURED.contains(name) || PASSED_OVER.contains(name);
  }

  /** Returns whether this, on a method or field, changes how the whole type is read. */
  public boolean speaksForType() {
    return name.equals("JsonValue") || name.equals("JsonCreator");
  }

  /** Returns the key that some annotations name, if they do: a list of one or none. */
  static List<String> nameIn(List<ForeignAnnotation> all) {
    return all.stream()
        .flatMap(
            each ->
                Stream.of(
                    each.values("JsonProperty", "value"),
                    each.values("SerializedName", "value"),
                    each.values("Json", "name")))
        .flatMap(List::stream)
        // These are Jackson's and Moshi's "not given".
        .filter(key -> !key.isEmpty() && !key.equals("\0"))
        .limit(1)
        .toList();
  }

  static List<String> aliasesIn(List<ForeignAnnotation> all) {
    return all.stream()
        .flatMap(
            each ->
                Stream.of(
                    each.values("JsonAlias", "value"), each.values("SerializedName", "alternate")))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Returns a member's values, or none if this is another annotation. */
  List<String> values(String annotation, String member) {
    return name.equals(annotation) ? members.getOrDefault(member, List.of()) : List.of();
  }

  /** Returns whether its library reads a value otherwise for it, while a scanner does not. */
  boolean isPassedOver() {
    return (PASSED_OVER.contains(name)
            && !values(name, "value").contains("false")
            && !values("JsonCreator", "mode").contains("DISABLED")
            && !values("JsonTypeInfo", "use").contains("NONE"))
        || values("JsonProperty", "access").contains("READ_ONLY")
        || values("Json", "ignore").contains("true")
        || !values("JsonNaming", "value").stream().allMatch(JacksonNaming::isKnown);
  }

  /** Returns the annotation as a warning names it. */
  String display() {
    return "@"
        + name
        + switch (name) {
          case "JsonProperty" -> "(access = READ_ONLY)";
          case "Json" -> "(ignore = true)";
          case "JsonNaming" -> "(" + String.join("", values(name, "value")) + ")";
          default -> "";
        };
  }
}
