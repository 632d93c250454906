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

  /** Whether {@code @OneOrMany} has yet to meet its collection: the outermost one. */
  private boolean wantsOneOrMany;

  private TypeRules(JavaType.Component component, KeyNaming naming) {
    this.component = component;
    this.decoder = component.decoder();
    this.naming = naming;
    wantsOneOrMany = component.oneOrMany();
  }

  /**
   * @param matched whether a wildcard fills the component, so that a decoder reads each match
   */
  static Form formOf(JavaType.Component component, KeyNaming naming, boolean matched)
      throws MistakeException {
    JavaType decoder = component.decoder();
    if (decoder != null) {
      checkAccessible(decoder);
      if (decoder.isGeneric() || !(decoder.isInstantiable() || decoder.takesType())) {
        throw new MistakeException(
            "cannot make an instance of "
                + decoder.simpleName()
                + "; make it a class without type parameters that has an accessible static"
                + " INSTANCE field or a constructor without parameters or checked exceptions; or give it one that takes a java.lang.reflect.Type");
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
    var rules = new TypeRules(component, naming);
    Form form = orNull(rules.formOf(type, matched), nullable);
    if (rules.wantsOneOrMany) {
      throw new MistakeException(
          "@OneOrMany reads a List, a Set, a Collection or an array, not "
              + (matched ? "the matches of a wildcard" : type.display())
              + "; change the type, or remove it");
    }
    return form;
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
    if (decoder != null
        && !matched
        && (readsAnyType(decoder, type) || fits(decoder.decodedType(), type))) {
      checkAccessible(type);
      return orEmbedded(new Form.Custom(type, decoder));
    }
    return switch (type.name()) {
      case "java.util.Optional" ->
          new Form.Maybe(type, Holder.OPTIONAL, formOf(argument(type, 0), matched));
      case "java.util.OptionalInt" -> number(type, Holder.OPTIONAL_INT, Scalar.INT);
      case "java.util.OptionalLong" -> number(type, Holder.OPTIONAL_LONG, Scalar.LONG);
      case "java.util.OptionalDouble" -> number(type, Holder.OPTIONAL_DOUBLE, Scalar.DOUBLE);
      case "java.util.List", "java.util.Collection" ->
          many(type, Container.LIST, argument(type, 0), matched);
      case "java.util.Set" -> many(type, Container.SET, argument(type, 0), matched);
      case "java.util.Map" -> many(type, Container.MAP, argument(type, 1), matched);
      default -> {
        Scalar whole = Scalar.of(type);
        if (type.isArray() && (whole == null || (wantsOneOrMany && whole != Scalar.BASE64))) {
          yield many(type, Container.ARRAY, type.elementType(), false);
        }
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
              + "; use a primitive, String, enum, record, sealed interface, array, List, Set, Map or"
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
    boolean oneOrMany = wantsOneOrMany && !matched && container != Container.MAP;
    wantsOneOrMany &= !oneOrMany;
    Form key = container == Container.MAP ? key(type, matched) : null;
    boolean nullable = element.isNullable() && element.kind() != JavaType.Kind.PRIMITIVE;
    Form many =
        new Form.Many(type, container, orNull(formOf(element, false), nullable), key, oneOrMany);
    return matched ? many : orEmbedded(many);
  }

  /** Returns how the keys of a map are read, or null for strings. */
  private @Nullable Form key(JavaType map, boolean matched) throws MistakeException {
    JavaType key = argument(map, 0);
    Scalar scalar = Scalar.of(key);
    if (scalar == Scalar.STRING) {
      return null;
    }
    if (!matched && (scalar == Scalar.INT || scalar == Scalar.LONG || scalar == Scalar.UUID)) {
      return new Form.Simple(key, scalar);
    }
    if (!matched && key.kind() == JavaType.Kind.ENUM) {
      checkDeclared(key);
      return constant(key.heldBy(naming));
    }
    throw new MistakeException(
        "the keys of a JSON object are strings; use Map<String, "
            + argument(map, 1).display()
            + ">, "
            + (matched
                ? "or a path without a wildcard"
                : "keys that are enum constants, Integer, Long or UUID, or name a decoder with @DecodeWith"));
  }

  /**
   * A decoder of objects that is told its type reads all of a component, or all that an Optional
   * holds.
   */
  private static boolean readsAnyType(JavaType decoder, JavaType type) {
    return decoder.takesType()
        && !type.name().startsWith("java.util.Optional")
        && (type.isSubclassOf(decoder.decodedType())
            || Scalar.of(decoder.decodedType()) == Scalar.OBJECT);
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
        && (wanted.isArray()
            || wanted.arguments().isEmpty()
            || same(decoded.arguments(), wanted.arguments()));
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
