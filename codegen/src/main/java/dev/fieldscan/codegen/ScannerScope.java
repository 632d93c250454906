package dev.fieldscan.codegen;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The package and module of one scanner: which types it can access, and which it has named. */
final class ScannerScope {
  private final ProcessingEnvironment environment;
  private final TypeElement root;
  private final Set<TypeElement> used = new LinkedHashSet<>();
  private final ClassFiles classFiles;

  ScannerScope(ProcessingEnvironment environment, TypeElement root, ClassFiles classFiles) {
    this.classFiles = classFiles;
    this.environment = environment;
    this.root = root;
  }

  Types types() {
    return environment.getTypeUtils();
  }

  Elements elements() {
    return environment.getElementUtils();
  }

  TypeElement root() {
    return root;
  }

  PackageElement home() {
    return elements().getPackageOf(root);
  }

  /** Returns the type of this name, if the scanner's module can read one. */
  @Nullable TypeElement find(String name) {
    var module = elements().getModuleOf(root);
    return module == null || module.isUnnamed()
        ? elements().getTypeElement(name)
        : elements().getTypeElement(module, name);
  }

  ClassFiles classFiles() {
    return classFiles;
  }

  /** Notes that the scanner may name this type, and so those that it is nested in. */
  void use(TypeElement type) {
    for (Element each = type; each instanceof TypeElement t; each = each.getEnclosingElement()) {
      used.add(t);
    }
  }

  Set<TypeElement> used() {
    return used;
  }

  /** Returns the element or enclosing type that the scanner cannot access, or null if none. */
  @Nullable Element obstacleTo(Element element) {
    boolean atHome =
        elements()
            .getPackageOf(element)
            .getQualifiedName()
            .contentEquals(home().getQualifiedName());
    for (Element each = element;
        each != null && !(each instanceof PackageElement);
        each = each.getEnclosingElement()) {
      Set<Modifier> modifiers = each.getModifiers();
      if (atHome ? modifiers.contains(Modifier.PRIVATE) : !modifiers.contains(Modifier.PUBLIC)) {
        return each;
      }
    }
    return null;
  }

  boolean isRootPublic() {
    for (Element each = root; each instanceof TypeElement; each = each.getEnclosingElement()) {
      if (!each.getModifiers().contains(Modifier.PUBLIC)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a type of the scanner's package hides one of {@code java.lang}. */
  boolean hidesJavaLang() {
    return ElementFilter.typesIn(home().getEnclosedElements()).stream()
        .anyMatch(type -> find("java.lang." + type.getSimpleName()) != null);
  }
}
