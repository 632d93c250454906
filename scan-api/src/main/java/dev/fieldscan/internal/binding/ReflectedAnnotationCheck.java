package dev.fieldscan.internal.binding;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a record that breaks the rule of {@link ComponentAnnotations}. */
final class ReflectedAnnotationCheck {
  private final Class<?> record;
  private final List<RecordComponent> components;

  private ReflectedAnnotationCheck(Class<?> record) {
    this.record = record;
    this.components = List.of(record.getRecordComponents());
  }

  static void refuse(Class<?> record) {
    if (Arrays.stream(record.getAnnotations())
        .noneMatch(each -> each.annotationType().getName().equals(ComponentAnnotations.KOTLIN))) {
      new ReflectedAnnotationCheck(record).checkMembers();
    }
  }

  private void checkMembers() {
    for (Method method : methods()) {
      check(method, method.getName(), method.getParameterCount() == 0 ? namesake(method) : null);
      for (Parameter parameter : method.getParameters()) {
        check(parameter, parameter.getName(), null);
      }
    }
    for (Constructor<?> constructor : record.getDeclaredConstructors()) {
      Parameter[] parameters = constructor.getParameters();
      boolean takesComponents = parameters.length == components.size();
      for (int i = 0; i < parameters.length; i++) {
        check(parameters[i], parameters[i].getName(), takesComponents ? components.get(i) : null);
      }
    }
  }

  private List<Method> methods() {
    try {
      return Arrays.asList(record.getDeclaredMethods());
    } catch (NoClassDefFoundError e) {
      // Some method names a class of an optional library. The record can be read without it.
      return components.stream().map(RecordComponent::getAccessor).toList();
    }
  }

  private @Nullable RecordComponent namesake(Method method) {
    return components.stream()
        .filter(component -> component.getName().equals(method.getName()))
        .findFirst()
        .orElse(null);
  }

  private void check(AnnotatedElement member, String name, @Nullable RecordComponent component) {
    for (Class<? extends Annotation> type : ComponentAnnotations.TYPES) {
      Annotation given = member.getAnnotation(type);
      if (given != null && (component == null || !given.equals(component.getAnnotation(type)))) {
        throw new IllegalArgumentException(
            ComponentAnnotations.misplaced(
                record.getSimpleName(), component == null ? name : component.getName(), type));
      }
    }
  }
}
