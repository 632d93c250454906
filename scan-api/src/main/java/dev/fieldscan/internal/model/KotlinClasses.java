package dev.fieldscan.internal.model;

import java.util.List;
import java.util.Map;

/** What the names of a Kotlin class's methods say about its properties. */
final class KotlinClasses {
  /** Stands, among a component's annotations, for its being one of Kotlin's own value classes. */
  private static final String VALUE_CLASS = "JvmInline";

  /** Stands, among a record's annotations, for a constructor with default arguments. */
  static final ForeignAnnotation DEFAULT_ARGUMENTS =
      new ForeignAnnotation("default arguments", Map.of());

  /**
   * The value classes whose bits are not their value, by the hash of the type that the compiler
   * appends to the name of a data class's {@code componentN}.
   */
  private static final Map<String, String> ENCODED =
      Map.of(
          "-UwyO8pc", "kotlin.time.Duration",
          "-w2LRezQ", "kotlin.UByte",
          "-Mh2AYeg", "kotlin.UShort",
          "-pVg5ArA", "kotlin.UInt",
          "-s-VKNKU", "kotlin.ULong",
          "--hP7Qyg", "kotlin.UIntArray",
          "-Y2RjT0g", "kotlin.ULongArray",
          "-TcUX1vc", "kotlin.UByteArray");

  private KotlinClasses() {}

  /**
   * Returns whether a method is a property's accessor, or holds its {@code @property:} annotations.
   */
  static boolean belongsTo(String method, String property) {
    String plain = method.replaceFirst("(-.*)?\\$annotations$", "");
    return plain.equals(property)
        || (!plain.equals(method)
            && plain.equals(
                "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1)));
  }

  /**
   * Returns the mark, if a method shows that the component at an index is an encoded value class.
   */
  static List<ForeignAnnotation> marksOf(String method, int index) {
    String plain = "component" + (index + 1);
    String type = method.startsWith(plain) ? ENCODED.get(method.substring(plain.length())) : null;
    return type == null
        ? List.of()
        : List.of(new ForeignAnnotation(VALUE_CLASS, Map.of("value", List.of(type))));
  }

  static void refuseRawValue(JavaType.Component component) throws Refusal {
    List<String> types =
        component.foreign().stream()
            .flatMap(each -> each.values(VALUE_CLASS, "value").stream())
            .toList();
    if (!types.isEmpty() && component.decoder() == null) {
      throw new Refusal(
          "cannot read the value class "
              + types.get(0)
              + ", whose bits are not its value; read a Long or a java.time.Duration, and convert it");
    }
  }
}
