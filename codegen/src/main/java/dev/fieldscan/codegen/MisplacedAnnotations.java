package dev.fieldscan.codegen;

import dev.fieldscan.internal.binding.ComponentAnnotations;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Reports, once each, the methods and parameters that break {@link ComponentAnnotations}. */
final class MisplacedAnnotations {
  private final Set<String> checked = new HashSet<>();

  /** Checks the type that declares an annotated element. */
  void reportAround(Element annotated, Messager messager) {
    if (annotated instanceof TypeElement type) {
      reportIn(type, messager);
    } else if (annotated.getEnclosingElement() != null) {
      reportAround(annotated.getEnclosingElement(), messager);
    }
  }

  void reportIn(TypeElement type, Messager messager) {
    if (!checked.add(type.getQualifiedName().toString())
        || Annotations.has(type, ComponentAnnotations.KOTLIN)) {
      return;
    }
    List<? extends RecordComponentElement> components =
        type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        List<? extends VariableElement> parameters = method.getParameters();
        Element accessed = parameters.isEmpty() ? namesake(method, components) : null;
        check(type, method, accessed, messager);
        // By position, since a class file need not name its parameters.
        boolean takesComponents =
            method.getKind() == ElementKind.CONSTRUCTOR && parameters.size() == components.size();
        for (int i = 0; i < parameters.size(); i++) {
          check(type, parameters.get(i), takesComponents ? components.get(i) : null, messager);
        }
      }
    }
  }

  private static @Nullable Element namesake(Element method, List<? extends Element> components) {
    return components.stream()
        .filter(component -> component.getSimpleName().contentEquals(method.getSimpleName()))
        .findFirst()
        .orElse(null);
  }

  private static void check(
      TypeElement owner, Element member, @Nullable Element component, Messager messager) {
    for (Class<? extends Annotation> annotation : ComponentAnnotations.TYPES) {
      List<String> given = text(member, annotation);
      if (!given.isEmpty() && (component == null || !given.equals(text(component, annotation)))) {
        String name = (component == null ? member : component).getSimpleName().toString();
        messager.printMessage(
            Diagnostic.Kind.ERROR,
            ComponentAnnotations.misplaced(owner.getSimpleName().toString(), name, annotation),
            member);
      }
    }
  }

  /** Mirrors have no equality of their own, so they are compared as they print. */
  private static List<String> text(Element on, Class<? extends Annotation> annotation) {
    return on.getAnnotationMirrors().stream()
        .filter(mirror -> Annotations.is(mirror, annotation))
        .map(Object::toString)
        .toList();
  }
}
