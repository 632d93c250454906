package dev.fieldscan.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A record or sealed interface and all those that it reaches, or what is wrong with them. */
public final class Schema {
  private final JavaType root;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final List<Mistake> mistakes = new ArrayList<>();

  private Schema(JavaType root) {
    this.root = root;
  }

  /** Analyses a type. Nothing but {@link #mistakes} may be used of a schema that has any. */
  public static Schema of(JavaType root) {
    Schema schema = new Schema(root);
    schema.analyse();
    return schema;
  }

  /** Returns the simple name of a generated scanner, from its type's names, outermost first. */
  public static String scannerName(List<String> simpleNames) {
    return String.join("_", simpleNames) + "Scanner";
  }

  public JavaType root() {
    return root;
  }

  public List<Mistake> mistakes() {
    return Collections.unmodifiableList(mistakes);
  }

  /** Returns every definition, the root's first. */
  public Collection<Definition> definitions() {
    return Collections.unmodifiableCollection(definitions.values());
  }

  public Definition definition(JavaType type) {
    return Objects.requireNonNull(definitions.get(type.name()), type.name());
  }

  /** Returns the definition of a record. */
  public Definition.Product product(JavaType type) {
    return (Definition.Product) definition(type);
  }

  /** Returns whether a value of this shape might be changed by whoever is given it. */
  public boolean isMutable(Shape shape) {
    return isMutable(shape, new HashSet<>());
  }

  private boolean isMutable(Shape shape, Set<String> visited) {
    Shape core = core(shape);
    if (core instanceof Shape.Reference) {
      return visited.add(core.type().name())
          && parts(definition(core.type())).stream().anyMatch(part -> isMutable(part, visited));
    }
    return core instanceof Shape.Custom
        || (core instanceof Shape.Simple simple && simple.scalar().isMutable());
  }

  private void analyse() {
    try {
      if (root.kind() != JavaType.Kind.RECORD && root.kind() != JavaType.Kind.SEALED_INTERFACE) {
        throw new Refusal(
            "only a record or a sealed interface can be scanned; declare it as one, or write a"
                + " Decoder for it");
      }
      TypeRules.checkDeclared(root);
    } catch (Refusal refusal) {
      mistakes.add(new Mistake(root, null, refusal.problem()));
      return;
    }
    Deque<JavaType> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      JavaType type = pending.remove();
      if (!definitions.containsKey(type.name())) {
        Definition definition =
            type.kind() == JavaType.Kind.RECORD
                ? RecordRules.define(type, mistakes)
                : UnionRules.define(type, mistakes);
        definitions.put(type.name(), definition);
        for (Shape part : parts(definition)) {
          if (core(part) instanceof Shape.Reference reference) {
            pending.add(reference.type());
          }
        }
      }
    }
    definitions.values().forEach(this::checkProgress);
  }

  /** Finds recursion that consumes no input, as in {@code record R(@At("") R self)}. */
  private void checkProgress(Definition definition) {
    if (definition instanceof Definition.Product product) {
      for (Property property : product.properties()) {
        if (readsInPlace(property, product.type(), new HashSet<>())) {
          mistakes.add(
              new Mistake(
                  product.type(),
                  property.name(),
                  "the empty path would read "
                      + product.type().simpleName()
                      + " from the same value without end; give a path into the value"));
        }
      }
    }
  }

  private boolean readsInPlace(Property property, JavaType target, Set<String> visited) {
    return property.paths().contains(List.of()) && readsInPlace(property.shape(), target, visited);
  }

  private boolean readsInPlace(Shape shape, JavaType target, Set<String> visited) {
    if (shape instanceof Shape.Maybe maybe) {
      return readsInPlace(maybe.value(), target, visited);
    }
    if (!(shape instanceof Shape.Reference) || !visited.add(shape.type().name())) {
      return false;
    }
    if (shape.type().name().equals(target.name())) {
      return true;
    }
    Definition definition = definition(shape.type());
    return definition instanceof Definition.Product product
        ? product.properties().stream().anyMatch(inner -> readsInPlace(inner, target, visited))
        : parts(definition).stream().anyMatch(part -> readsInPlace(part, target, visited));
  }

  private static Shape core(Shape shape) {
    if (shape instanceof Shape.Maybe maybe) {
      return core(maybe.value());
    }
    return shape instanceof Shape.Many many ? core(many.element()) : shape;
  }

  private static List<Shape> parts(Definition definition) {
    if (definition instanceof Definition.Product product) {
      return product.properties().stream().map(Property::shape).toList();
    }
    if (definition instanceof Definition.Tagged tagged) {
      return tagged.recordsAndOtherwise().stream().<Shape>map(Shape.Reference::new).toList();
    }
    return ((Definition.Untagged) definition).alternatives();
  }
}
