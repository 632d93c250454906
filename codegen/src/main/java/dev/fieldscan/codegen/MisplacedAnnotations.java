package dev.fieldscan.codegen;

import dev.fieldscan.internal.model.ComponentAnnotations;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Reports the methods and parameters that break the rule of {@link ComponentAnnotations}. */
final class MisplacedAnnotations {
  private MisplacedAnnotations() {}

  static void report(TypeElement annotation, RoundEnvironment round, Messager messager) {
    for (Element member : round.getElementsAnnotatedWith(annotation)) {
      boolean parameter = member.getKind() == ElementKind.PARAMETER;
      // ecj also lists a component as a parameter, which the record itself encloses.
      if (!((parameter ? member.getEnclosingElement() : member)
          instanceof ExecutableElement method)) {
        continue;
      }
      TypeElement owner = (TypeElement) method.getEnclosingElement();
      boolean mayRepeat =
          parameter
              ? method.getKind() == ElementKind.CONSTRUCTOR
              : method.getParameters().isEmpty();
      if (!mayRepeat || !repeatsComponent(owner, member, annotation)) {
        messager.printMessage(
            Diagnostic.Kind.ERROR,
            ComponentAnnotations.misplaced(
                owner.getSimpleName().toString(),
                member.getSimpleName().toString(),
                annotation.getSimpleName().toString()),
            member);
      }
    }
  }

  private static boolean repeatsComponent(
      TypeElement owner, Element member, TypeElement annotation) {
    return owner.getRecordComponents().stream()
        .filter(component -> component.getSimpleName().contentEquals(member.getSimpleName()))
        .anyMatch(component -> text(component, annotation).equals(text(member, annotation)));
  }

  /** Mirrors have no equality of their own, so they are compared as they print. */
  private static List<String> text(Element on, TypeElement annotation) {
    return on.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().asElement().equals(annotation))
        .map(Object::toString)
        .toList();
  }
}
