package dev.fieldscan.internal.model;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names of a Kotlin class's methods say about its properties. */
final class KotlinClasses {
  /** Stands, among a component's annotations, for a value class whose bits are not its value. */
  private static final String ENCODED_VALUE = "encoded value class";

  /** Stands, among a component's annotations, for a value class that may have an init block. */
  static final String SKIPPED_INIT = "value class with init";

  /** Stands, among a record's annotations, for a constructor with default arguments. */
  static final ForeignAnnotation DEFAULT_ARGUMENTS =
      new ForeignAnnotation("default arguments", Map.of());

  /** The value classes whose bits are not their value. */
  private static final List<String> ENCODED =
      Stream.of(
              "time/Duration",
              "UByte",
              "UShort",
              "UInt",
              "ULong",
              "UByteArray",
              "UShortArray",
              "UIntArray",
              "ULongArray")
          .map(name -> "kotlin/" + name)
          .toList();

  /**
   * What the class file of a value class shows.
   *
   * @param wrapped the internal name of the value class that it wraps, if it wraps one
   */
  record ValueClass(@Nullable String wrapped, boolean hasInit) {}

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
   * Returns the marks of a component whose type is a value class. The compiler erases that type,
   * but appends its hash to the name of the component's {@code componentN} method.
   *
   * @param texts the record's constants, among which Kotlin's metadata names each property's type
   */
  static List<ForeignAnnotation> marksOf(
      String method, int index, String[] texts, ClassFileAnnotations.Finder finder)
      throws IOException {
    String prefix = "component" + (index + 1) + "-";
    if (!method.startsWith(prefix)) {
      return List.of();
    }
    Stream<String> named =
        Arrays.stream(texts)
            .filter(text -> text != null && text.matches("L[^;]+;"))
            .map(text -> text.substring(1, text.length() - 1));
    String type =
        Stream.concat(ENCODED.stream(), named)
            .filter(
                each ->
                    method.startsWith(prefix + hash(dotted(each)))
                        || method.startsWith(prefix + hash(dotted(each) + "?")))
            .findFirst()
            .orElse(null);
    if (type == null) {
      return List.of(mark(SKIPPED_INIT, "its value class"));
    }
    List<ForeignAnnotation> marks = new ArrayList<>();
    for (String layer = type; layer != null; ) {
      if (ENCODED.contains(layer)) {
        return List.of(
            mark(ENCODED_VALUE, dotted(layer) + (layer.equals(type) ? "" : " in " + dotted(type))));
      }
      ValueClass found = ClassFileAnnotations.readValueClass(layer, finder);
      if (found == null || found.hasInit()) {
        marks.add(mark(SKIPPED_INIT, dotted(layer)));
      }
      layer = found == null ? null : found.wrapped();
    }
    return marks;
  }

  private static ForeignAnnotation mark(String name, String type) {
    return new ForeignAnnotation(name, Map.of("value", List.of(type)));
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.').replace('$', '.');
  }

  /** Returns what the compiler appends to the name of a method that returns a value class. */
  private static String hash(String type) {
    // A name-based UUID begins with the first six bytes of the name's MD5.
    long md5 =
        UUID.nameUUIDFromBytes((":L" + type + ";").getBytes(StandardCharsets.UTF_8))
            .getMostSignificantBits();
    byte[] first = Arrays.copyOf(ByteBuffer.allocate(Long.BYTES).putLong(md5).array(), 5);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(first);
  }

  static void refuseRawValue(JavaType.Component component) throws MistakeException {
    List<String> types =
        component.foreign().stream()
            .flatMap(each -> each.values(ENCODED_VALUE, "value").stream())
            .toList();
    if (!types.isEmpty() && component.decoder() == null) {
      throw new MistakeException(
          "cannot read the value class "
              + types.get(0)
              + ", whose bits are not its value; read a Long or a java.time.Duration, and convert it");
    }
  }
}
