package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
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
import org.jspecify.annotations.Nullable;

/** A record or sealed interface and all those that it reaches, or what is wrong with them. */
public final class Schema {
  private final JavaType root;

  /** How the root is read, if it is neither a record nor a union of its own. */
  private @Nullable Form rootForm;

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final List<Mistake> mistakes = new ArrayList<>();

  private Schema(JavaType root) {
    this.root =
        root.kind() == JavaType.Kind.RECORD || root.kind() == JavaType.Kind.SEALED_INTERFACE
            ? root.heldBy(KeyNaming.INHERITED)
            : root;
  }

  /** Analyses a type. Nothing but {@link #mistakes} may be used of a schema that has any. */
  public static Schema of(JavaType root) {
    Schema schema = new Schema(root);
    schema.analyse();
    return schema;
  }

  /** Analyses any type that a component may have. */
  public static Schema ofComponentType(JavaType type) {
    Schema schema = new Schema(type);
    try {
      var plain =
          new JavaType.Component(
              "", type, null, null, null, false, false, false, false, null, List.of(), false);
      schema.rootForm = TypeRules.formOf(plain, KeyNaming.INHERITED, false);
      if (core(schema.rootForm) instanceof Form.Reference reference) {
        schema.define(reference.type());
      }
    } catch (MistakeException mistake) {
      schema.mistakes.add(new Mistake(type, null, mistake.problem()));
    }
    return schema;
  }

  /** Returns how the root is read. */
  public Form rootForm() {
    return rootForm != null ? rootForm : new Form.Reference(root);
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
    return Objects.requireNonNull(definitions.get(type.identity()), type.identity());
  }

  /** Returns the definition of a record. */
  public Definition.Product product(JavaType type) {
    return (Definition.Product) definition(type);
  }

  /** Returns whether a value of this form might be changed by whoever is given it. */
  public boolean isMutable(Form form) {
    return isMutable(form, new HashSet<>());
  }

  private boolean isMutable(Form form, Set<String> visited) {
    Form inner =
        form instanceof Form.Maybe maybe
            ? maybe.value()
            : form instanceof Form.Embedded embedded ? embedded.value() : null;
    if (form instanceof Form.Many many) {
      return many.container() == Form.Container.ARRAY || isMutable(many.element(), visited);
    }
    if (inner != null) {
      return isMutable(inner, visited);
    }
    if (form instanceof Form.Reference) {
      return visited.add(form.type().identity())
          && parts(definition(form.type())).stream().anyMatch(part -> isMutable(part, visited));
    }
    return form instanceof Form.Custom
        || (form instanceof Form.Simple simple && simple.scalar().isMutable());
  }

  private void analyse() {
    try {
      if (root.kind() != JavaType.Kind.RECORD && root.kind() != JavaType.Kind.SEALED_INTERFACE) {
        throw new MistakeException(
            "only a record or a sealed interface can be scanned; declare it as one, or write a"
                + " Decoder for it");
      }
      TypeRules.checkDeclared(root);
    } catch (MistakeException mistake) {
      mistakes.add(new Mistake(root, null, mistake.problem()));
      return;
    }
    define(root);
  }

  /** Defines a record or a union, and all that it reaches. */
  private void define(JavaType first) {
    Deque<Use> pending = new ArrayDeque<>(List.of(new Use(first, null)));
    while (!pending.isEmpty()) {
      Use use = pending.remove();
      JavaType type = use.type();
      if (use.expandsWithoutEnd()) {
        mistakes.add(
            new Mistake(
                type,
                null,
                "it holds itself with ever larger type arguments, and so has no end; pass its type parameters on as they are"));
        return;
      }
      if (!definitions.containsKey(type.identity())) {
        Definition definition =
            type.kind() == JavaType.Kind.RECORD
                ? RecordRules.define(type, mistakes)
                : UnionRules.define(type, mistakes);
        definitions.put(type.identity(), definition);
        for (Form part : parts(definition)) {
          if (core(part) instanceof Form.Reference reference) {
            pending.add(new Use(reference.type(), type.isGeneric() ? use : null));
          }
        }
      }
    }
    definitions.values().forEach(this::checkProgress);
  }

  /** A type, and the generic record through which it was reached, if any. */
  private record Use(JavaType type, @Nullable Use holder) {
    /**
     * Finds {@code Nest<T>} holding {@code Nest<List<T>>}. A type that comes to rest can grow once
     * for each of its parameters on the way.
     */
    boolean expandsWithoutEnd() {
      int growths = 0;
      int size = sizeOf(type);
      for (Use above = holder; above != null; above = above.holder) {
        if (above.type.name().equals(type.name()) && sizeOf(above.type) < size) {
          size = sizeOf(above.type);
          growths++;
        }
      }
      return growths > type.arguments().size() + 1;
    }

    private static int sizeOf(JavaType type) {
      return 1 + type.arguments().stream().mapToInt(Use::sizeOf).sum();
    }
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
    return property.paths().contains(List.of()) && readsInPlace(property.form(), target, visited);
  }

  private boolean readsInPlace(Form form, JavaType target, Set<String> visited) {
    if (form instanceof Form.Maybe maybe) {
      return readsInPlace(maybe.value(), target, visited);
    }
    if (form instanceof Form.Embedded embedded) {
      return readsInPlace(embedded.value(), target, visited);
    }
    if (!(form instanceof Form.Reference) || !visited.add(form.type().identity())) {
      return false;
    }
    if (form.type().identity().equals(target.identity())) {
      return true;
    }
    Definition definition = definition(form.type());
    return definition instanceof Definition.Product product
        ? product.properties().stream().anyMatch(inner -> readsInPlace(inner, target, visited))
        : parts(definition).stream().anyMatch(part -> readsInPlace(part, target, visited));
  }

  static Form core(Form form) {
    if (form instanceof Form.Maybe maybe) {
      return core(maybe.value());
    }
    if (form instanceof Form.Embedded embedded) {
      return core(embedded.value());
    }
    return form instanceof Form.Many many ? core(many.element()) : form;
  }

  private static List<Form> parts(Definition definition) {
    if (definition instanceof Definition.Product product) {
      return product.properties().stream().map(Property::form).toList();
    }
    if (definition instanceof Definition.Tagged tagged) {
      return tagged.recordsAndOtherwise().stream().<Form>map(Form.Reference::new).toList();
    }
    return ((Definition.Untagged) definition).alternatives();
  }
}
