package dev.fieldscan.internal.model;

import dev.fieldscan.internal.model.Shape.Container;
import dev.fieldscan.internal.model.Shape.Holder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the shape of a component from its type and its {@code @DecodeWith}. */
final class TypeRules {
  private TypeRules() {}

  /**
   * @param matched whether a wildcard fills the component, so that a decoder reads each match
   */
  static Shape shapeOf(JavaType.Component component, boolean matched) throws Refusal {
    JavaType decoder = component.decoder();
    if (decoder != null) {
      checkAccessible(decoder);
      if (decoder.isGeneric() || !decoder.isInstantiable()) {
        throw new Refusal(
            "cannot make an instance of "
                + decoder.simpleName()
                + "; make it a class without type parameters that has an accessible static"
                + " INSTANCE field or a constructor without parameters or checked exceptions");
      }
    }
    JavaType type = component.type();
    boolean nullable = component.nullable() || type.isNullable();
    if (nullable && type.kind() == JavaType.Kind.PRIMITIVE) {
      throw new Refusal(
          type.name() + " cannot be null; use its box, or @Default in place of @Nullable");
    }
    return orNull(shapeOf(type, decoder, matched), nullable);
  }

  /** Checks a record, enum or sealed interface that a scanner has to name. */
  static void checkDeclared(JavaType type) throws Refusal {
    checkAccessible(type);
    // Some of them are records or enums, but their components are not their JSON.
    if (type.name().startsWith("dev.fieldscan.tree.")) {
      throw new Refusal(
          type.simpleName()
              + " belongs to the tree; read it as a JsonValue component, or with Decoders.TREE");
    }
    if (type.isGeneric()) {
      throw new Refusal(
          type.simpleName()
              + " is generic, so the types of its parts are unknown; declare one without type"
              + " parameters");
    }
  }

  private static void checkAccessible(JavaType type) throws Refusal {
    String obstacle = type.whyInaccessible();
    if (obstacle != null) {
      throw new Refusal(obstacle);
    }
    for (JavaType argument : type.arguments()) {
      checkAccessible(argument);
    }
  }

  private static Shape shapeOf(JavaType type, @Nullable JavaType decoder, boolean matched)
      throws Refusal {
    if (decoder != null && !matched && fits(decoder.decodedType(), type)) {
      checkAccessible(type);
      return new Shape.Custom(type, decoder);
    }
    return switch (type.name()) {
      case "java.util.Optional" ->
          new Shape.Maybe(type, Holder.OPTIONAL, shapeOf(argument(type, 0), decoder, matched));
      case "java.util.OptionalInt" -> number(type, Holder.OPTIONAL_INT, Scalar.INT, decoder);
      case "java.util.OptionalLong" -> number(type, Holder.OPTIONAL_LONG, Scalar.LONG, decoder);
      case "java.util.OptionalDouble" ->
          number(type, Holder.OPTIONAL_DOUBLE, Scalar.DOUBLE, decoder);
      case "java.util.List" -> many(type, Container.LIST, argument(type, 0), decoder);
      case "java.util.Set" -> many(type, Container.SET, argument(type, 0), decoder);
      case "java.util.Map" -> {
        if (!argument(type, 0).name().equals("java.lang.String")) {
          throw new Refusal(
              "the keys of a JSON object are strings; use Map<String, "
                  + argument(type, 1).display()
                  + ">, or name a decoder with @DecodeWith");
        }
        yield many(type, Container.MAP, argument(type, 1), decoder);
      }
      default -> {
        if (decoder != null) {
          throw misfit(decoder, type);
        }
        yield single(type);
      }
    };
  }

  private static Shape single(JavaType type) throws Refusal {
    Scalar scalar = Scalar.of(type);
    if (scalar != null) {
      return new Shape.Simple(type, scalar);
    }
    if (type.kind() == JavaType.Kind.OTHER) {
      throw new Refusal(
          "cannot read "
              + type.display()
              + "; use a primitive, String, enum, record, sealed interface, List, Set, Map or"
              + " JsonValue, or name a decoder with @DecodeWith");
    }
    checkDeclared(type);
    return type.kind() == JavaType.Kind.ENUM ? new Shape.Constant(type) : new Shape.Reference(type);
  }

  private static Shape many(
      JavaType type, Container container, JavaType element, @Nullable JavaType decoder)
      throws Refusal {
    return new Shape.Many(
        type, container, orNull(shapeOf(element, decoder, false), element.isNullable()));
  }

  private static Shape number(
      JavaType type, Holder holder, Scalar scalar, @Nullable JavaType decoder) throws Refusal {
    if (decoder == null) {
      return new Shape.Maybe(type, holder, new Shape.Simple(type, scalar));
    }
    if (Scalar.of(decoder.decodedType()) != scalar) {
      throw misfit(decoder, type);
    }
    return new Shape.Maybe(type, holder, new Shape.Custom(decoder.decodedType(), decoder));
  }

  private static Shape orNull(Shape shape, boolean nullable) {
    return nullable && !(shape instanceof Shape.Maybe)
        ? new Shape.Maybe(shape.type(), Holder.NULLABLE, shape)
        : shape;
  }

  private static JavaType argument(JavaType type, int index) throws Refusal {
    if (type.arguments().isEmpty()) {
      throw new Refusal("the raw type " + type.simpleName() + " needs its type arguments");
    }
    return type.arguments().get(index);
  }

  private static boolean fits(JavaType decoded, JavaType wanted) {
    return decoded.isSubclassOf(wanted)
        && (wanted.arguments().isEmpty() || same(decoded.arguments(), wanted.arguments()));
  }

  private static boolean same(List<JavaType> some, List<JavaType> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same =
          some.get(i).name().equals(others.get(i).name())
              && same(some.get(i).arguments(), others.get(i).arguments());
    }
    return same;
  }

  private static Refusal misfit(JavaType decoder, JavaType type) {
    return new Refusal(
        decoder.simpleName()
            + " decodes "
            + decoder.decodedType().display()
            + ", not "
            + type.display()
            + "; change the type or name another decoder");
  }
}
