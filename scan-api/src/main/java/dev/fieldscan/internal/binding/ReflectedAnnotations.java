package dev.fieldscan.internal.binding;

import dev.fieldscan.internal.model.ForeignNames;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of a type's use, or of all the declarations that stand for one record component.
 */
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

  Optional<String> foreignName() {
    return all.stream().map(ReflectedAnnotations::keyIn).filter(Objects::nonNull).findFirst();
  }

  private static @Nullable String keyIn(Annotation annotation) {
    String name = ForeignNames.memberOf(annotation.annotationType().getSimpleName());
    if (name == null) {
      return null;
    }
    try {
      Method member = annotation.annotationType().getMethod(name);
      return member.trySetAccessible() ? ForeignNames.keyIn(member.invoke(annotation)) : null;
    } catch (ReflectiveOperationException e) {
      // Some other annotation of the same name.
      return null;
    }
  }
}
