package dev.fieldscan.internal.model;

import dev.fieldscan.internal.model.Shape.Container;
import dev.fieldscan.internal.model.Shape.Holder;
import dev.fieldscan.internal.path.KeyNaming;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the shape of a component from its type and its annotations. */
final class TypeRules {
  private final JavaType.Component component;
  private final @Nullable JavaType decoder;
  private final KeyNaming naming;

  private TypeRules(JavaType.Component component, KeyNaming naming) {
    this.component = component;
    this.decoder = component.decoder();
    this.naming = naming;
  }

  /**
   * @param matched whether a wildcard fills the component, so that a decoder reads each match
   */
  static Shape shapeOf(JavaType.Component component, KeyNaming naming, boolean matched)
      throws Refusal {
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
    if (component.epoch() != null && decoder != null) {
      throw new Refusal("@Epoch and @DecodeWith both say how to read it; remove one");
    }
    return orNull(new TypeRules(component, naming).shapeOf(type, matched), nullable);
  }

  /**
   * Checks a record, enum or sealed interface that a scanner has to name without type arguments.
   */
  static void checkDeclared(JavaType type) throws Refusal {
    checkNameable(type);
    if (type.isGeneric()) {
      throw new Refusal(
          type.simpleName()
              + " is generic, so the types of its parts are unknown; declare one without type"
              + " parameters");
    }
  }

  private static void checkNameable(JavaType type) throws Refusal {
    checkAccessible(type);
    // Some of them are records or enums, but their components are not their JSON.
    if (type.name().startsWith("dev.fieldscan.tree.")) {
      throw new Refusal(
          type.simpleName()
              + " belongs to the tree; read it as a JsonValue component, or with Decoders.TREE");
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

  private Shape shapeOf(JavaType type, boolean matched) throws Refusal {
    if (decoder != null && !matched && fits(decoder.decodedType(), type)) {
      checkAccessible(type);
      return orEmbedded(new Shape.Custom(type, decoder));
    }
    return switch (type.name()) {
      case "java.util.Optional" ->
          new Shape.Maybe(type, Holder.OPTIONAL, shapeOf(argument(type, 0), matched));
      case "java.util.OptionalInt" -> number(type, Holder.OPTIONAL_INT, Scalar.INT);
      case "java.util.OptionalLong" -> number(type, Holder.OPTIONAL_LONG, Scalar.LONG);
      case "java.util.OptionalDouble" -> number(type, Holder.OPTIONAL_DOUBLE, Scalar.DOUBLE);
      case "java.util.List" -> many(type, Container.LIST, argument(type, 0), matched);
      case "java.util.Set" -> many(type, Container.SET, argument(type, 0), matched);
      case "java.util.Map" -> {
        if (!argument(type, 0).name().equals("java.lang.String")) {
          throw new Refusal(
              "the keys of a JSON object are strings; use Map<String, "
                  + argument(type, 1).display()
                  + ">, or name a decoder with @DecodeWith");
        }
        yield many(type, Container.MAP, argument(type, 1), matched);
      }
      default -> {
        if (decoder != null) {
          throw misfit(decoder, type);
        }
        yield orEmbedded(single(type));
      }
    };
  }

  /** A shape that reads every string has no use for another reading. */
  private Shape orEmbedded(Shape shape) {
    return component.orEmbedded() && !shape.takesNull()
        ? new Shape.Embedded(shape.type(), shape)
        : shape;
  }

  private void checkEpoch(JavaType type, @Nullable Scalar scalar) throws Refusal {
    ChronoUnit unit = component.epoch();
    if (unit != null && scalar != Scalar.INSTANT) {
      throw new Refusal(
          "@Epoch reads an Instant, not " + type.display() + "; change the type, or remove it");
    }
    if (unit != null && unit.compareTo(ChronoUnit.DAYS) > 0) {
      throw new Refusal("@Epoch cannot count " + unit.name() + "; use a unit from NANOS to DAYS");
    }
  }

  private Shape single(JavaType type) throws Refusal {
    Scalar scalar = Scalar.of(type);
    checkEpoch(type, scalar);
    if (component.epoch() != null) {
      return new Shape.Count(type, component.epoch());
    }
    if (scalar != null) {
      return new Shape.Simple(type, scalar);
    }
    if (type.kind() == JavaType.Kind.OTHER) {
      throw new Refusal(
          "cannot read "
              + (type.name().startsWith("kotlin.") ? type.name() : type.display())
              + "; use a primitive, String, enum, record, sealed interface, List, Set, Map or"
              + " JsonValue, or name a decoder with @DecodeWith");
    }
    if (type.kind() == JavaType.Kind.RECORD && type.isGeneric()) {
      checkNameable(type);
      argument(type, 0);
    } else {
      checkDeclared(type);
    }
    JavaType held = type.heldBy(naming);
    return type.kind() == JavaType.Kind.ENUM ? constant(held) : new Shape.Reference(held);
  }

  static Shape constant(JavaType type) throws Refusal {
    try {
      EnumSpellings.of(type.constants(), type.naming());
    } catch (IllegalArgumentException e) {
      throw new Refusal("in " + type.simpleName() + ", " + e.getMessage());
    }
    return new Shape.Constant(type);
  }

  private Shape many(JavaType type, Container container, JavaType element, boolean matched)
      throws Refusal {
    Shape many =
        new Shape.Many(type, container, orNull(shapeOf(element, false), element.isNullable()));
    return matched ? many : orEmbedded(many);
  }

  private Shape number(JavaType type, Holder holder, Scalar scalar) throws Refusal {
    checkEpoch(type, scalar);
    if (decoder == null) {
      return new Shape.Maybe(type, holder, orEmbedded(new Shape.Simple(type, scalar)));
    }
    if (Scalar.of(decoder.decodedType()) != scalar) {
      throw misfit(decoder, type);
    }
    return new Shape.Maybe(
        type, holder, orEmbedded(new Shape.Custom(decoder.decodedType(), decoder)));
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
