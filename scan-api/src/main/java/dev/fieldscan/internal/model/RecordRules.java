package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out the paths of a record's components, and checks them against their types. */
final class RecordRules {
  private RecordRules() {}

  static Definition define(JavaType type, List<Mistake> mistakes) {
    if (!type.tagPath().isEmpty() || type.otherwise() != null) {
      mistakes.add(
          new Mistake(
              type,
              null,
              "tag and otherwise pick among the records of a sealed interface; move them there"));
    }
    Map<List<Step>, String> owners = new HashMap<>();
    List<Property> properties = new ArrayList<>();
    List<JavaType.Component> components = type.components();
    var keys = new ComponentKeys(components, type);
    for (JavaType.Component component : components) {
      try {
        properties.add(property(component, keys.pathsOf(component), type.naming(), owners));
      } catch (MistakeException mistake) {
        mistakes.add(new Mistake(type, component.name(), mistake.problem()));
      }
    }
    return new Definition.Product(type, List.copyOf(properties));
  }

  private static Property property(
      JavaType.Component component,
      List<List<Step>> paths,
      KeyNaming naming,
      Map<List<Step>, String> owners)
      throws MistakeException {
    KotlinClasses.refuseRawValue(component);
    if (component.hasTag()) {
      throw new MistakeException(
          "@Tag spells an enum constant or picks a record; use @At to name a key");
    }
    for (List<Step> path : paths) {
      String owner = owners.putIfAbsent(path, component.name());
      if (owner != null) {
        throw new MistakeException(
            owner.equals(component.name())
                ? quote(path) + " is listed twice; remove one"
                : quote(path)
                    + " is already read by "
                    + owner
                    + "; read it once, and derive the other value in a method");
      }
    }
    boolean matched = paths.stream().anyMatch(Property::hasWildcard);
    Form form = TypeRules.formOf(component, naming, matched && holdsMany(component.type()));
    if (matched) {
      checkWildcards(paths, form);
    }
    var property =
        new Property(
            component.name(),
            paths,
            form,
            component.defaultJson(),
            component.tolerant(),
            component.paths() == null && paths.size() > 1);
    boolean descends = paths.stream().allMatch(path -> path.contains(Step.ANY_DEPTH));
    if (property.tolerant()
        && !descends
        && !property.isOptional()
        && !(property.matchForm() instanceof Form.Maybe)) {
      throw new MistakeException(
          "@Tolerant takes a value that does not fit as absent, but "
              + form.type().display()
              + (matched
                  ? " has no place for an absent match; make its elements Optional or @Nullable"
                  : " cannot be absent; make it an Optional or @Nullable, or give it a @Default"));
    }
    return property;
  }

  private static boolean holdsMany(JavaType type) {
    return switch (type.name()) {
      case "java.util.List", "java.util.Collection", "java.util.Set", "java.util.Map" -> true;
      case "java.util.Optional" -> type.arguments().stream().anyMatch(RecordRules::holdsMany);
      default -> false;
    };
  }

  private static void checkWildcards(List<List<Step>> paths, Form form) throws MistakeException {
    Form.Many collection = Property.collectionIn(form);
    String name = form.type().name();
    if (collection == null && name.endsWith("[]")) {
      throw new MistakeException(
          "the matches of a wildcard fill a List, a Set or a Map, not an array; in place of "
              + form.type().display()
              + " use List<"
              + switch (name) {
                case "double[]" -> "Double";
                case "long[]" -> "Long";
                case "int[]" -> "Integer";
                case "float[]" -> "Float";
                case "boolean[]" -> "Boolean";
                default ->
                    form instanceof Form.Many array
                        ? array.element().type().display()
                        : form.type().display();
              }
              + ">");
    }
    if (collection == null) {
      throw new MistakeException(
          quote(paths.stream().filter(Property::hasWildcard).findFirst().orElseThrow())
              + " can match many values, but "
              + form.type().display()
              + " holds one; use a List, a Set or a Map, or a path without a wildcard");
    }
    boolean byKey = collection.container() == Form.Container.MAP;
    for (List<Step> path : paths) {
      List<Step> wildcards = path.stream().filter(Step::isWildcard).toList();
      if (wildcards.isEmpty()) {
        List<Step> mended = new ArrayList<>(path);
        mended.add(byKey ? Step.ANY_KEY : Step.ANY_INDEX);
        throw new MistakeException(
            quote(path) + " has no wildcard, unlike a path beside it; write " + quote(mended));
      }
      if (byKey
          && (wildcards.size() > 1
              || wildcards.contains(Step.ANY_INDEX)
              || wildcards.contains(Step.ANY_DEPTH))) {
        throw new MistakeException(
            "a Map is filled by the key matched, so "
                + quote(path)
                + " needs exactly one wildcard, * or [...]; use a List for other paths");
      }
    }
  }

  static String quote(List<Step> path) {
    return "'" + PathText.format(path) + "'";
  }
}
