package dev.fieldscan.internal.model;

import dev.fieldscan.internal.model.Form.Container;
import dev.fieldscan.internal.model.Form.Holder;
import dev.fieldscan.internal.path.KeyNaming;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the form of a component from its type and its annotations. */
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
  static Form formOf(JavaType.Component component, KeyNaming naming, boolean matched)
      throws MistakeException {
    JavaType decoder = component.decoder();
    if (decoder != null) {
      checkAccessible(decoder);
      if (decoder.isGeneric() || !decoder.isInstantiable()) {
        throw new MistakeException(
            "cannot make an instance of "
                + decoder.simpleName()
                + "; make it a class without type parameters that has an accessible static"
                + " INSTANCE field or a constructor without parameters or checked exceptions");
      }
    }
    JavaType type = component.type();
    boolean nullable = component.nullable() || type.isNullable();
    if (nullable && type.kind() == JavaType.Kind.PRIMITIVE) {
      throw new MistakeException(
          type.name() + " cannot be null; use its box, or @Default in place of @Nullable");
    }
    if (component.epoch() != null && decoder != null) {
      throw new MistakeException("@Epoch and @DecodeWith both say how to read it; remove one");
    }
    return orNull(new TypeRules(component, naming).formOf(type, matched), nullable);
  }

  /**
   * Checks a record, enum or sealed interface that a scanner has to name without type arguments.
   */
  static void checkDeclared(JavaType type) throws MistakeException {
    checkNameable(type);
    if (type.isGeneric()) {
      throw new MistakeException(
          type.simpleName()
              + " is generic, so the types of its parts are unknown; declare one without type"
              + " parameters");
    }
  }

  private static void checkNameable(JavaType type) throws MistakeException {
    checkAccessible(type);
    // Some of them are records or enums, but their components are not their JSON.
    if (type.name().startsWith("dev.fieldscan.tree.")) {
      throw new MistakeException(
          type.simpleName()
              + " belongs to the tree; read it as a JsonValue component, or with Decoders.TREE");
    }
  }

  private static void checkAccessible(JavaType type) throws MistakeException {
    String obstacle = type.whyInaccessible();
    if (obstacle != null) {
      throw new MistakeException(obstacle);
    }
    for (JavaType argument : type.arguments()) {
      checkAccessible(argument);
    }
  }

  private Form formOf(JavaType type, boolean matched) throws MistakeException {
    if (decoder != null && !matched && fits(decoder.decodedType(), type)) {
      checkAccessible(type);
      return orEmbedded(new Form.Custom(type, decoder));
    }
    return switch (type.name()) {
      case "java.util.Optional" ->
          new Form.Maybe(type, Holder.OPTIONAL, formOf(argument(type, 0), matched));
      case "java.util.OptionalInt" -> number(type, Holder.OPTIONAL_INT, Scalar.INT);
      case "java.util.OptionalLong" -> number(type, Holder.OPTIONAL_LONG, Scalar.LONG);
      case "java.util.OptionalDouble" -> number(type, Holder.OPTIONAL_DOUBLE, Scalar.DOUBLE);
      case "java.util.List" -> many(type, Container.LIST, argument(type, 0), matched);
      case "java.util.Set" -> many(type, Container.SET, argument(type, 0), matched);
      case "java.util.Map" -> {
        if (!argument(type, 0).name().equals("java.lang.String")) {
          throw new MistakeException(
              "the keys of a JSON object are strings; use Map<String, "
                  + argument(type, 1).display()
                  + ">, or name a decoder with @DecodeWith");
        }
        yield many(type, Container.MAP, argument(type, 1), matched);
      }
      default -> {
        if (decoder != null) {
          throw mismatch(decoder, type);
        }
        yield orEmbedded(single(type));
      }
    };
  }

  /** A form that reads every string has no use for another reading. */
  private Form orEmbedded(Form form) {
    return component.orEmbedded() && !form.takesNull()
        ? new Form.Embedded(form.type(), form)
        : form;
  }

  private void checkEpoch(JavaType type, @Nullable Scalar scalar) throws MistakeException {
    ChronoUnit unit = component.epoch();
    if (unit != null && scalar != Scalar.INSTANT) {
      throw new MistakeException(
          "@Epoch reads an Instant, not " + type.display() + "; change the type, or remove it");
    }
    if (unit != null && unit.compareTo(ChronoUnit.DAYS) > 0) {
      throw new MistakeException(
          "@Epoch cannot count " + unit.name() + "; use a unit from NANOS to DAYS");
    }
  }

  private Form single(JavaType type) throws MistakeException {
    Scalar scalar = Scalar.of(type);
    checkEpoch(type, scalar);
    if (component.epoch() != null) {
      return new Form.Count(type, component.epoch());
    }
    if (scalar != null) {
      return new Form.Simple(type, scalar);
    }
    if (type.kind() == JavaType.Kind.OTHER) {
      throw new MistakeException(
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
    return type.kind() == JavaType.Kind.ENUM ? constant(held) : new Form.Reference(held);
  }

  static Form constant(JavaType type) throws MistakeException {
    try {
      EnumSpellings.of(type.constants(), type.naming());
    } catch (IllegalArgumentException e) {
      throw new MistakeException("in " + type.simpleName() + ", " + e.getMessage());
    }
    return new Form.Constant(type);
  }

  private Form many(JavaType type, Container container, JavaType element, boolean matched)
      throws MistakeException {
    Form many =
        new Form.Many(type, container, orNull(formOf(element, false), element.isNullable()));
    return matched ? many : orEmbedded(many);
  }

  private Form number(JavaType type, Holder holder, Scalar scalar) throws MistakeException {
    checkEpoch(type, scalar);
    if (decoder == null) {
      return new Form.Maybe(type, holder, orEmbedded(new Form.Simple(type, scalar)));
    }
    if (Scalar.of(decoder.decodedType()) != scalar) {
      throw mismatch(decoder, type);
    }
    return new Form.Maybe(
        type, holder, orEmbedded(new Form.Custom(decoder.decodedType(), decoder)));
  }

  private static Form orNull(Form form, boolean nullable) {
    return nullable && !(form instanceof Form.Maybe)
        ? new Form.Maybe(form.type(), Holder.NULLABLE, form)
        : form;
  }

  private static JavaType argument(JavaType type, int index) throws MistakeException {
    if (type.arguments().isEmpty()) {
      throw new MistakeException("the raw type " + type.simpleName() + " needs its type arguments");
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

  private static MistakeException mismatch(JavaType decoder, JavaType type) {
    return new MistakeException(
        decoder.simpleName()
            + " decodes "
            + decoder.decodedType().display()
            + ", not "
            + type.display()
            + "; change the type or name another decoder");
  }
}
