package dev.fieldscan.internal.model;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A use of a Java type, as much of it as the rules need. {@code ? extends T} stands for T. */
public interface JavaType {
  /** The kinds of type that the rules tell apart by more than a name. */
  enum Kind {
    PRIMITIVE,
    RECORD,
    ENUM,
    SEALED_INTERFACE,
    OTHER
  }

  /**
   * A record component with what its annotations say.
   *
   * @param paths the value of {@code @At}
   * @param defaultJson the value of {@code @Default}
   * @param decoder the value of {@code @DecodeWith}
   * @param nullable whether its declaration is marked {@code @Nullable}
   */
  record Component(
      String name,
      JavaType type,
      @Nullable List<String> paths,
      @Nullable String defaultJson,
      @Nullable JavaType decoder,
      boolean nullable) {}

  Kind kind();

  /** Returns the qualified name without type arguments: {@code java.util.List}, {@code int[]}. */
  String name();

  List<JavaType> arguments();

  /** Returns whether this use of the type is marked {@code @Nullable}. */
  boolean isNullable();

  /** Returns whether the declaration has type parameters. */
  boolean isGeneric();

  /** Returns whether this is the other type or a subtype of it, type arguments and boxing aside. */
  boolean isSubclassOf(JavaType other);

  /** Returns why a scanner cannot use this type, with the remedy, or null if it can. */
  @Nullable String whyInaccessible();

  /** Returns the components of a record. */
  List<Component> components();

  /** Returns the direct subtypes of a sealed interface, in {@code permits} order. */
  List<JavaType> permitted();

  /** Returns the interfaces that this type directly implements or extends. */
  List<JavaType> interfaces();

  /** Returns the names of an enum's constants. */
  List<String> constants();

  /** Returns {@code Scan.tag}, which is empty if there is none. */
  String tagPath();

  /** Returns {@code Scan.otherwise}, if given. */
  @Nullable JavaType otherwise();

  /** Returns the value of {@code @Tag}, if present. */
  @Nullable String tag();

  /** Returns the T of a class that implements {@code Decoder<T>}. */
  JavaType decodedType();

  /** Returns whether a scanner can get an instance of this decoder class. */
  boolean isInstantiable();

  /** Returns the last part of the name. */
  default String simpleName() {
    return name().substring(name().lastIndexOf('.') + 1);
  }

  /** Returns the type as a message shows it: {@code List<String>}. */
  default String display() {
    return arguments().isEmpty()
        ? simpleName()
        : arguments().stream()
            .map(JavaType::display)
            .collect(Collectors.joining(", ", simpleName() + "<", ">"));
  }
}
