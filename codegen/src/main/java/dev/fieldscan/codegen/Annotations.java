package dev.fieldscan.codegen;

import dev.fieldscan.internal.model.ForeignNames;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the members of annotations. Each method returns null for a member that is not given. */
final class Annotations {
  private Annotations() {}

  static @Nullable String string(Element on, Class<? extends Annotation> type, String member) {
    AnnotationValue value = find(on, type, member);
    return value == null ? null : string(value, on);
  }

  static @Nullable List<String> strings(Element on, Class<? extends Annotation> type) {
    AnnotationValue value = find(on, type, "value");
    if (value == null) {
      return null;
    }
    return value.getValue() instanceof List<?> values
        ? values.stream().map(each -> string((AnnotationValue) each, on)).toList()
        : List.of(string(value, on));
  }

  static @Nullable TypeMirror type(Element on, Class<? extends Annotation> type, String member) {
    AnnotationValue value = find(on, type, member);
    if (value == null) {
      return null;
    }
    if (value.getValue() instanceof TypeMirror mirror) {
      return mirror;
    }
    throw unresolved(on);
  }

  /** Returns the name of an enum constant. */
  static @Nullable String constant(Element on, Class<? extends Annotation> type, String member) {
    AnnotationValue value = find(on, type, member);
    if (value == null) {
      return null;
    }
    if (value.getValue() instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    throw unresolved(on);
  }

  static boolean has(Element on, String annotation) {
    return on.getAnnotationMirrors().stream()
        .anyMatch(mirror -> declaration(mirror).getQualifiedName().contentEquals(annotation));
  }

  /** Returns the key that one of the {@link ForeignNames} gives. */
  static @Nullable String foreignName(Element on) {
    for (AnnotationMirror mirror : on.getAnnotationMirrors()) {
      String member = ForeignNames.memberOf(declaration(mirror).getSimpleName().toString());
      for (var entry : mirror.getElementValues().entrySet()) {
        if (entry.getKey().getSimpleName().toString().equals(member)
            && entry.getValue().getValue() instanceof String) {
          return ForeignNames.keyIn(string(entry.getValue(), on));
        }
      }
    }
    return null;
  }

  static boolean is(AnnotationMirror mirror, Class<? extends Annotation> type) {
    return declaration(mirror).getQualifiedName().contentEquals(type.getName());
  }

  /** Any library's annotation of that name counts. */
  static boolean saysNullable(AnnotatedConstruct construct) {
    return construct.getAnnotationMirrors().stream()
        .anyMatch(mirror -> declaration(mirror).getSimpleName().contentEquals("Nullable"));
  }

  private static String string(AnnotationValue value, Element on) {
    // Compilers give this text for a constant that does not resolve.
    if (value.getValue() instanceof String text && !text.equals("<error>")) {
      return text;
    }
    throw unresolved(on);
  }

  private static @Nullable AnnotationValue find(
      Element on, Class<? extends Annotation> type, String member) {
    for (AnnotationMirror mirror : on.getAnnotationMirrors()) {
      if (is(mirror, type)) {
        for (var entry : mirror.getElementValues().entrySet()) {
          if (entry.getKey().getSimpleName().contentEquals(member)) {
            return entry.getValue();
          }
        }
      }
    }
    return null;
  }

  private static TypeElement declaration(AnnotationMirror mirror) {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  private static UnresolvedTypeException unresolved(Element on) {
    return new UnresolvedTypeException("an annotation's value on " + on.getSimpleName());
  }
}
