package dev.fieldscan.internal.binding;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Default;
import dev.fieldscan.internal.model.ComponentAnnotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;

/** Refuses a record that breaks the rule of {@link ComponentAnnotations}. */
final class MisplacedAnnotations {
  private static final List<Class<? extends Annotation>> TYPES =
      List.of(At.class, Default.class, DecodeWith.class);

  private MisplacedAnnotations() {}

  /** Checks the accessors, and the parameters of the canonical constructor. */
  static void refuse(Class<?> record, Constructor<?> canonical) {
    RecordComponent[] components = record.getRecordComponents();
    for (int i = 0; i < components.length; i++) {
      refuse(components[i], components[i].getAccessor());
      refuse(components[i], canonical.getParameters()[i]);
    }
  }

  private static void refuse(RecordComponent component, AnnotatedElement member) {
    for (Class<? extends Annotation> type : TYPES) {
      Annotation given = member.getAnnotation(type);
      if (given != null && !given.equals(component.getAnnotation(type))) {
        throw new IllegalArgumentException(
            ComponentAnnotations.misplaced(
                component.getDeclaringRecord().getSimpleName(),
                component.getName(),
                type.getSimpleName()));
      }
    }
  }
}
