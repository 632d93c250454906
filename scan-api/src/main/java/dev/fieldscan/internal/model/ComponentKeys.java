package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the paths of a record's components: by {@code @At}, a foreign name or their own. */
final class ComponentKeys {
  private final KeyNaming naming;

  /** The keys of each component that has no {@code @At}, in the order in which they decide. */
  private final Map<String, Set<String>> keys = new HashMap<>();

  /** The paths that some component reads. One with a lesser claim gives way. */
  private final Set<List<Step>> taken = new HashSet<>();

  ComponentKeys(List<JavaType.Component> components, JavaType record) {
    naming = record.naming();
    List<JavaType.Component> unplaced =
        components.stream().filter(each -> each.paths() == null).toList();
    for (JavaType.Component component : components) {
      if (component.paths() != null) {
        try {
          taken.addAll(pathsOf(component));
        } catch (MistakeException ignored) {
          // It is reported when the caller asks for this component's paths.
        }
      } else if (foreignName(record, component).isEmpty()) {
        claimOwn(component);
      }
    }
    for (JavaType.Component component : unplaced) {
      foreignName(record, component).forEach(key -> offer(component, key));
      if (keysOf(component).isEmpty()) {
        claimOwn(component);
      }
    }
    for (JavaType.Component component : unplaced) {
      foreignKeys(record, component).forEach(key -> offer(component, key));
    }
    unplaced.forEach(component -> offer(component, naming.keyOf(component.name())));
  }

  private Set<String> keysOf(JavaType.Component component) {
    return keys.computeIfAbsent(component.name(), name -> new LinkedHashSet<>());
  }

  private void claimOwn(JavaType.Component component) {
    String key = naming.keyOf(component.name());
    taken.add(pathOf(key));
    keysOf(component).add(key);
  }

  private void offer(JavaType.Component component, String key) {
    if (taken.add(pathOf(key))) {
      keysOf(component).add(key);
    }
  }

  /** Returns the key that another library reads first, if an annotation says: one or none. */
  private static List<String> foreignName(JavaType record, JavaType.Component component) {
    List<String> name = ForeignAnnotation.nameIn(annotationsOf(record, component));
    return name.isEmpty() ? JacksonNaming.keyOf(component.name(), inherited(record, "")) : name;
  }

  /** Returns every key that other libraries' annotations give a component. */
  static List<String> foreignKeys(JavaType record, JavaType.Component component) {
    return Stream.concat(
            foreignName(record, component).stream(),
            ForeignAnnotation.aliasesIn(annotationsOf(record, component)).stream())
        .toList();
  }

  /** Returns a component's foreign annotations, and then those of the accessors it implements. */
  static List<ForeignAnnotation> annotationsOf(JavaType record, JavaType.Component component) {
    List<ForeignAnnotation> all = new ArrayList<>(component.foreign());
    record.interfaces().forEach(each -> all.addAll(inherited(each, component.name())));
    return all;
  }

  private static List<ForeignAnnotation> inherited(JavaType type, String member) {
    List<ForeignAnnotation> all = new ArrayList<>(type.foreignAnnotations(member));
    type.interfaces().forEach(each -> all.addAll(inherited(each, member)));
    return all;
  }

  /** Returns a component's path, and then its fallbacks. */
  List<List<Step>> pathsOf(JavaType.Component component) throws MistakeException {
    List<String> texts = component.paths();
    if (texts == null) {
      return keysOf(component).stream().map(ComponentKeys::pathOf).toList();
    }
    if (texts.isEmpty()) {
      throw new MistakeException(
          "@At lists no path; give one, or remove it to use the component's name");
    }
    List<List<Step>> paths = new ArrayList<>();
    for (String text : texts) {
      paths.add(parse(text));
    }
    return List.copyOf(paths);
  }

  static List<Step> parse(String path) throws MistakeException {
    try {
      return PathText.parse(path);
    } catch (IllegalArgumentException e) {
      throw new MistakeException(String.valueOf(e.getMessage()));
    }
  }

  private static List<Step> pathOf(String key) {
    return List.of(Step.ofKey(key));
  }
}
