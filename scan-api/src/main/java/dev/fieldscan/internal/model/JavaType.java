package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
import java.time.temporal.ChronoUnit;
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
   * @param epoch the value of {@code @Epoch}
   * @param foreign the annotations of other libraries on any of its declarations
   * @param hasTag whether it has a {@code @Tag}, which means nothing there
   */
  record Component(
      String name,
      JavaType type,
      @Nullable List<String> paths,
      @Nullable String defaultJson,
      @Nullable JavaType decoder,
      boolean nullable,
      boolean tolerant,
      boolean orEmbedded,
      boolean oneOrMany,
      @Nullable ChronoUnit epoch,
      List<ForeignAnnotation> foreign,
      boolean hasTag) {}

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

  /** Returns the components of a record, with its type arguments in place of their parameters. */
  List<Component> components();

  /** Returns the direct subtypes of a sealed interface, in {@code permits} order. */
  List<JavaType> permitted();

  /** Returns the interfaces that this type directly implements or extends. */
  List<JavaType> interfaces();

  List<EnumSpellings.Constant> constants();

  /**
   * Returns those of a method without parameters, or for the empty name those of the type, with any
   * {@code @JsonValue} or {@code @JsonCreator} of its methods and fields.
   */
  List<ForeignAnnotation> foreignAnnotations(String method);

  /** Returns {@code Scan.naming}, as the declaration states it. */
  KeyNaming statedNaming();

  /** Returns the naming that this use is read with. */
  KeyNaming naming();

  JavaType withNaming(KeyNaming naming);

  /** Returns this use as a record or sealed interface with some naming holds it. */
  default JavaType heldBy(KeyNaming holder) {
    KeyNaming naming = statedNaming() != KeyNaming.INHERITED ? statedNaming() : holder;
    for (JavaType union : interfaces()) {
      if (naming == KeyNaming.INHERITED && union.kind() == Kind.SEALED_INTERFACE) {
        naming = union.heldBy(naming).naming();
      }
    }
    return withNaming(naming);
  }

  /** Returns a text that is the same for two uses only if they are read alike, as the same type. */
  default String identity() {
    return name() + argumentsIdentity() + " " + naming();
  }

  /** Returns the part of {@link #identity} that the type arguments make. */
  default String argumentsIdentity() {
    if (isArray()) {
      return elementType().argumentsIdentity();
    }
    return arguments().stream()
        .map(each -> each.name() + each.argumentsIdentity() + (each.isNullable() ? "?" : ""))
        .toList()
        .toString();
  }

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

  default boolean isArray() {
    return name().endsWith("[]");
  }

  /** Returns the type of an array's elements. */
  JavaType elementType();

  /**
   * Returns whether a decoder is made by a constructor that takes a {@code Type}, for want of
   * another way.
   */
  boolean takesType();

  /** Returns the last part of the name. */
  default String simpleName() {
    return name().substring(name().lastIndexOf('.') + 1);
  }

  /** Returns the type as a message shows it: {@code List<String>}. */
  default String display() {
    if (isArray()) {
      return elementType().display() + "[]";
    }
    return arguments().isEmpty()
        ? simpleName()
        : arguments().stream()
            .map(JavaType::display)
            .collect(Collectors.joining(", ", simpleName() + "<", ">"));
  }
}
