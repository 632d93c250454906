package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.internal.decode.ArrayDecoder;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.EnumDecoder;
import dev.fieldscan.internal.model.ForeignWarnings;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Mistake;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.tree.JsonValue;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the generated scanner of a type or builds one by reflection, once for each class. */
public final class RecordScanners {
  private static final ClassValue<JsonScanner<?>> SCANNERS =
      new ClassValue<>() {
        @Override
        protected JsonScanner<?> computeValue(Class<?> type) {
          JsonScanner<?> generated = type.isAnnotationPresent(Scan.class) ? generated(type) : null;
          return generated != null ? generated : reflective(type);
        }
      };

  /** A record that several scanners reach is warned about once. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private RecordScanners() {}

  /** Does what {@link Json#scanner(Class)} says. */
  @SuppressWarnings("unchecked") // Each class maps to its own scanner.
  public static <T> JsonScanner<T> of(Class<T> type) {
    // A class of the JDK would keep its scanner, and with it this library's class loader, for good.
    return type.getClassLoader() == null ? reflective(type) : (JsonScanner<T>) SCANNERS.get(type);
  }

  /** Builds a scanner by reflection, whether or not there is a generated one. */
  public static <T> JsonScanner<T> reflective(Class<T> type) {
    ReflectedType root = ReflectedType.of(type);
    boolean isDeclared =
        type.isAnnotationPresent(Scan.class)
            || root.kind() == JavaType.Kind.RECORD
            || (root.kind() == JavaType.Kind.SEALED_INTERFACE && type != JsonValue.class);
    return of(isDeclared ? Schema.of(root) : Schema.ofComponentType(root));
  }

  /** Does what {@link Json#scanner(Type)} says. */
  public static JsonScanner<?> of(Type type) {
    return type instanceof Class<?> plain
        ? of(plain)
        : of(Schema.ofComponentType(ReflectedType.of(type)));
  }

  private static <T> JsonScanner<T> of(Schema schema) {
    List<Mistake> mistakes = Defaults.withMistakesOf(schema);
    if (!mistakes.isEmpty()) {
      throw new IllegalArgumentException(
          mistakes.stream().map(Mistake::message).distinct().collect(Collectors.joining("\n")));
    }
    for (Mistake warning : ForeignWarnings.of(schema)) {
      if (WARNED.add(warning.type().name() + ' ' + warning.message())) {
        System.getLogger("dev.fieldscan").log(System.Logger.Level.WARNING, warning.message());
      }
    }
    SchemaDecoders decoders = new SchemaDecoders(schema, new Reflection(schema));
    return Json.scanner(
        SchemaDecoders.<T>cast(
            (schema.rootForm() instanceof Form.Reference root
                ? decoders.decoder(root.type())
                : decoders.decoder(schema.rootForm()))));
  }

  private static @Nullable JsonScanner<?> generated(Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      names.add(0, each.getSimpleName());
    }
    String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
    try {
      Class<?> found =
          Class.forName(prefix + Schema.scannerName(names), false, type.getClassLoader());
      // The name may belong to the scanner of another type, or to something else altogether.
      ReflectedType scanner = ReflectedType.of(found);
      if (!JsonScanner.class.isAssignableFrom(found)
          || ReflectedType.from(scanner.decodedType()).raw() != type) {
        return null;
      }
      Field instance = scanner.instanceField();
      return instance == null ? null : (JsonScanner<?>) instance.get(null);
    } catch (ClassNotFoundException | IllegalAccessException e) {
      return null;
    }
  }

  private record Reflection(Schema schema) implements Instances {
    @Override
    public Function<@Nullable Object[], Object> constructor(JavaType type) {
      Constructor<?> constructor = ReflectedType.from(type).canonicalConstructor();
      constructor.setAccessible(true);
      MethodHandle spread = spread(constructor);
      return spread == null
          ? values -> construct(constructor, values)
          : values -> construct(spread, values);
    }

    /** Returns null for a constructor with more parameters than a handle can have. */
    private static @Nullable MethodHandle spread(Constructor<?> constructor) {
      try {
        return MethodHandles.lookup()
            .unreflectConstructor(constructor)
            .asFixedArity()
            .asSpreader(Object[].class, constructor.getParameterCount())
            .asType(MethodType.methodType(Object.class, Object[].class));
      } catch (IllegalAccessException | IllegalArgumentException e) {
        return null;
      }
    }

    private static Object construct(MethodHandle spread, @Nullable Object[] values) {
      try {
        return (Object) spread.invokeExact(values);
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public Decoder<?> enumDecoder(JavaType type) {
      return enumOf(ReflectedType.from(type).raw(), type.naming());
    }

    @SuppressWarnings("unchecked") // The model has checked that it is an enum.
    private static <E extends Enum<E>> Decoder<?> enumOf(Class<?> type, KeyNaming naming) {
      return new EnumDecoder<>((Class<E>) type, naming);
    }

    @Override
    public Decoder<?> arrayDecoder(JavaType type, Builtin<? extends List<?>> list) {
      return new ArrayDecoder(list, ReflectedType.from(type).raw());
    }

    @Override
    public Decoder<?> customDecoder(Form.Custom custom) {
      ReflectedType decoder = ReflectedType.from(custom.decoder());
      if (decoder.takesType()) {
        return (Decoder<?>)
            construct(
                Objects.requireNonNull(decoder.constructorOf(Type.class)),
                ReflectedType.from(custom.type()).toType());
      }
      Field instance = decoder.instanceField();
      if (instance == null) {
        return (Decoder<?>) construct(Objects.requireNonNull(decoder.plainConstructor()));
      }
      try {
        return (Decoder<?>) instance.get(null);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public Supplier<?> defaultOf(Property property, String json, Decoder<?> decoder) {
      return Defaults.supplier(
          json, !schema.isMutable(property.form()), reader -> Builtin.of(decoder).read(reader));
    }

    /** Lets through what the constructor throws, as a direct call would. */
    private static Object construct(Constructor<?> constructor, @Nullable Object... values) {
      try {
        return constructor.newInstance(values);
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
