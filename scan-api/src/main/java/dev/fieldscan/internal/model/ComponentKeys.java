package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Works out where the components of one record stand: by {@code @At}, a foreign name or their own.
 */
final class ComponentKeys {
  private final KeyNaming naming;

  /** The foreign name of each component that may use its own. */
  private final Map<String, String> foreignNames = new HashMap<>();

  /**
   * The paths that some component reads first. A foreign name and its fallback give way to them.
   */
  private final Set<List<Step>> taken = new HashSet<>();

  ComponentKeys(List<JavaType.Component> components, KeyNaming naming) {
    this.naming = naming;
    List<JavaType.Component> renamed = new ArrayList<>();
    for (JavaType.Component component : components) {
      if (component.paths() == null && component.foreignName() != null) {
        renamed.add(component);
        continue;
      }
      try {
        taken.addAll(pathsOf(component));
      } catch (Refusal ignored) {
        // It is reported when the caller asks for this component's paths.
      }
    }
    for (JavaType.Component component : renamed) {
      String name = Objects.requireNonNull(component.foreignName());
      if (taken.add(pathOf(name))) {
        foreignNames.put(component.name(), name);
      } else {
        taken.add(pathOf(naming.keyOf(component.name())));
      }
    }
  }

  /** Returns a component's path, and then its fallbacks. */
  List<List<Step>> pathsOf(JavaType.Component component) throws Refusal {
    List<String> texts = component.paths();
    if (texts == null) {
      List<Step> own = pathOf(naming.keyOf(component.name()));
      String foreign = foreignNames.get(component.name());
      if (foreign == null) {
        return List.of(own);
      }
      return taken.contains(own) ? List.of(pathOf(foreign)) : List.of(pathOf(foreign), own);
    }
    if (texts.isEmpty()) {
      throw new Refusal("@At lists no path; give one, or remove it to use the component's name");
    }
    List<List<Step>> paths = new ArrayList<>();
    for (String text : texts) {
      paths.add(parse(text));
    }
    return List.copyOf(paths);
  }

  static List<Step> parse(String path) throws Refusal {
    try {
      return PathText.parse(path);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private static List<Step> pathOf(String key) {
    return List.of(Step.ofKey(key));
  }
}
