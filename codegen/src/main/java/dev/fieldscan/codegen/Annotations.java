package dev.fieldscan.codegen;

import dev.fieldscan.internal.model.ForeignAnnotation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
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

  static List<ForeignAnnotation> foreign(Element on) {
    List<ForeignAnnotation> all = new ArrayList<>();
    for (AnnotationMirror mirror : on.getAnnotationMirrors()) {
      String name = declaration(mirror).getSimpleName().toString();
      if (ForeignAnnotation.matters(name)) {
        Map<String, List<String>> members = new HashMap<>();
        mirror
            .getElementValues()
            .forEach(
                (member, value) ->
                    members.put(member.getSimpleName().toString(), texts(value, on)));
        all.add(new ForeignAnnotation(name, members));
      }
    }
    return all;
  }

  private static List<String> texts(AnnotationValue value, Element on) {
    Object given = value.getValue();
    if (given instanceof List<?> values) {
      return values.stream().flatMap(each -> texts((AnnotationValue) each, on).stream()).toList();
    }
    Object named = given instanceof DeclaredType type ? type.asElement() : given;
    if (named instanceof Element element) {
      return List.of(element.getSimpleName().toString());
    }
    return List.of(given instanceof String ? string(value, on) : given.toString());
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
