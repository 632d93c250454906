package dev.fieldscan.internal.binding;

import dev.fieldscan.internal.model.ForeignAnnotation;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The annotations of a type's use, or of all declarations of one record component. */
final class ReflectedAnnotations {
  private final List<Annotation> all = new ArrayList<>();

  ReflectedAnnotations(@Nullable AnnotatedElement... elements) {
    for (AnnotatedElement element : elements) {
      if (element != null) {
        all.addAll(List.of(element.getAnnotations()));
      }
    }
  }

  <A extends Annotation> Optional<A> find(Class<A> type) {
    return all.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** Any library's annotation of that name counts. */
  boolean sayNullable() {
    return all.stream().anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
  }

  List<ForeignAnnotation> foreign() {
    return all.stream()
        .filter(each -> ForeignAnnotation.matters(each.annotationType().getSimpleName()))
        .map(ReflectedAnnotations::describe)
        .toList();
  }

  private static ForeignAnnotation describe(Annotation annotation) {
    Map<String, List<String>> members = new HashMap<>();
    for (Method member : annotation.annotationType().getDeclaredMethods()) {
      try {
        if (member.getParameterCount() == 0 && member.trySetAccessible()) {
          members.put(member.getName(), texts(member.invoke(annotation)));
        }
      } catch (ReflectiveOperationException ignored) {
        // It names a class that is not there at run time. The class file still has the name.
      }
    }
    return new ForeignAnnotation(annotation.annotationType().getSimpleName(), members);
  }

  private static List<String> texts(Object value) {
    return value instanceof Object[] values
        ? Arrays.stream(values).map(String::valueOf).toList()
        : List.of(value instanceof Class<?> type ? type.getSimpleName() : value.toString());
  }
}
