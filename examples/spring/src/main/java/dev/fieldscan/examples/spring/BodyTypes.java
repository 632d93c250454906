package dev.fieldscan.examples.spring;

import dev.fieldscan.Scan;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;

/** Finds what a body's declared type stands for, and whether it is Fieldscan's to read. */
final class BodyTypes {
  /**
   * Their subtypes count too: Fieldscan refuses one that it cannot make, where Jackson misreads.
   */
  private static final List<Class<?>> CONTAINERS =
      List.of(Iterable.class, Map.class, Optional.class);

  private record ArrayOf(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }
  }

  private BodyTypes() {}

  /**
   * Replaces each variable by what the controller binds it to, and each wildcard by its bound.
   * Spring's own resolver leaves {@code T[]} and {@code ? extends T} as they are.
   */
  static Type resolve(Type type, @Nullable Class<?> controller) {
    if (type instanceof TypeVariable<?>) {
      Type bound = GenericTypeResolver.resolveType(type, controller);
      return bound instanceof TypeVariable<?>
          ? ResolvableType.forType(bound).toClass()
          : resolve(bound, controller);
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], controller);
    }
    if (type instanceof GenericArrayType array) {
      Type component = resolve(array.getGenericComponentType(), controller);
      return component instanceof Class<?> plain ? plain.arrayType() : new ArrayOf(component);
    }
    if (type instanceof ParameterizedType generic) {
      ResolvableType[] arguments =
          Arrays.stream(generic.getActualTypeArguments())
              .map(argument -> ResolvableType.forType(resolve(argument, controller)))
              .toArray(ResolvableType[]::new);
      return ResolvableType.forClassWithGenerics((Class<?>) generic.getRawType(), arguments)
          .getType();
    }
    return type;
  }

  /** Says whether a resolved type has {@link Scan}, or is a container or record of such a type. */
  static boolean holdsScanType(Type type) {
    if (type instanceof GenericArrayType array) {
      return holdsScanType(array.getGenericComponentType());
    }
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      return holdsScanType(raw)
          || ((raw.isRecord() || CONTAINERS.stream().anyMatch(kind -> kind.isAssignableFrom(raw)))
              && Arrays.stream(generic.getActualTypeArguments())
                  .anyMatch(BodyTypes::holdsScanType));
    }
    return type instanceof Class<?> plain
        && (plain.isArray()
            ? holdsScanType(plain.getComponentType())
            : plain.isAnnotationPresent(Scan.class));
  }
}
