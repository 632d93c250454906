package dev.fieldscan.internal.binding;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Default;
import dev.fieldscan.Epoch;
import dev.fieldscan.OneOrMany;
import dev.fieldscan.OrEmbedded;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import dev.fieldscan.Tolerant;
import dev.fieldscan.internal.model.ClassFileAnnotations;
import dev.fieldscan.internal.model.EnumSpellings;
import dev.fieldscan.internal.model.ForeignAnnotation;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.path.KeyNaming;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as reflection sees it. */
public record ReflectedType(
    Class<?> raw, List<JavaType> arguments, boolean isNullable, KeyNaming naming)
    implements JavaType {

  /** Each component asks for its record's annotations, and the class file is read once for all. */
  private static final ClassValue<List<ForeignAnnotation>> FOREIGN =
      new ClassValue<>() {
        @Override
        protected List<ForeignAnnotation> computeValue(Class<?> type) {
          return Stream.concat(
                  both(
                      new ReflectedAnnotations(type), of(type).classFileAnnotations().foreignOf(""))
                      .stream(),
                  ofMembers(type).stream().filter(ForeignAnnotation::speaksForType))
              .toList();
        }
      };

  private ReflectedType(Class<?> raw, List<JavaType> arguments, boolean isNullable) {
    this(raw, arguments, isNullable, KeyNaming.INHERITED);
  }

  public static ReflectedType of(Class<?> raw) {
    return new ReflectedType(raw, List.of(), false);
  }

  static ReflectedType from(JavaType type) {
    return (ReflectedType) type;
  }

  /** Returns a type without variables; a wildcard stands for its bound. */
  static ReflectedType of(Type type) {
    if (type instanceof Class<?> plain) {
      return of(plain);
    }
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return of(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof ParameterizedType generic) {
      return new ReflectedType(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments()).<JavaType>map(ReflectedType::of).toList(),
          false);
    }
    throw new IllegalArgumentException(
        "the type " + type + " is a variable, so what it stands for is unknown");
  }

  /** An array keeps its element as an argument, if the class alone does not tell all about that. */
  private ReflectedType arrayType() {
    return new ReflectedType(
        raw.arrayType(),
        arguments.isEmpty() && (!isNullable || raw.isPrimitive()) ? List.of() : List.of(this),
        isNullable);
  }

  @Override
  public JavaType elementType() {
    return arguments.isEmpty() ? of(raw.getComponentType()) : arguments.get(0);
  }

  /** Returns this as the JDK's reflection would. */
  Type toType() {
    return GenericTypes.of(
        raw, arguments.stream().map(each -> from(each).toType()).toArray(Type[]::new));
  }

  @Override
  public boolean takesType() {
    return !isInstantiable() && constructorOf(Type.class) != null;
  }

  private static ReflectedType of(AnnotatedType use, Map<Type, JavaType> variables) {
    ReflectedType type;
    if (use instanceof AnnotatedWildcardType wildcard) {
      type = of(wildcard.getAnnotatedUpperBounds()[0], variables);
    } else if (use instanceof AnnotatedArrayType array) {
      ReflectedType element = of(array.getAnnotatedGenericComponentType(), variables);
      type = element.arrayType();
    } else if (use instanceof AnnotatedParameterizedType parameterized) {
      type =
          new ReflectedType(
              (Class<?>) ((ParameterizedType) use.getType()).getRawType(),
              Arrays.stream(parameterized.getAnnotatedActualTypeArguments())
                  .<JavaType>map(argument -> of(argument, variables))
                  .toList(),
              false);
    } else if (use.getType() instanceof Class<?> plain) {
      type = of(plain);
    } else {
      type = from(variables.getOrDefault(use.getType(), of(Object.class)));
    }
    return new ReflectedType(
        type.raw, type.arguments, type.isNullable || new ReflectedAnnotations(use).sayNullable());
  }

  @Override
  public Kind kind() {
    if (raw.isPrimitive()) {
      return Kind.PRIMITIVE;
    }
    if (raw.isRecord()) {
      return Kind.RECORD;
    }
    if (raw.isEnum()) {
      return Kind.ENUM;
    }
    return raw.isInterface() && raw.isSealed() ? Kind.SEALED_INTERFACE : Kind.OTHER;
  }

  @Override
  public String name() {
    // A local record has no canonical name.
    return Objects.requireNonNullElse(raw.getCanonicalName(), raw.getTypeName());
  }

  @Override
  public String simpleName() {
    return raw.getSimpleName();
  }

  @Override
  public boolean isGeneric() {
    return raw.getTypeParameters().length > 0;
  }

  @Override
  public boolean isSubclassOf(JavaType other) {
    return MethodType.methodType(from(other).raw).wrap().returnType().isAssignableFrom(raw);
  }

  @Override
  public @Nullable String whyInaccessible() {
    boolean constructed = raw.isRecord() || Decoder.class.isAssignableFrom(raw);
    Module library = Decoder.class.getModule();
    if (!constructed
        || raw.getModule().isOpen(raw.getPackageName(), library)
        || (Modifier.isPublic(raw.getModifiers())
            && raw.getModule().isExported(raw.getPackageName(), library))) {
      return null;
    }
    return "reflection cannot reach "
        + simpleName()
        + "; add 'opens "
        + raw.getPackageName()
        + (library.isNamed() ? " to " + library.getName() : "")
        + ";' to module "
        + raw.getModule().getName()
        + ", or use the INSTANCE of the scanner that @Scan generates";
  }

  @Override
  public List<Component> components() {
    ReflectedAnnotationCheck.refuse(raw);
    ClassFileAnnotations.Found compiled = classFileAnnotations();
    RecordComponent[] components = raw.getRecordComponents();
    return IntStream.range(0, components.length)
        .mapToObj(i -> component(components[i], i, compiled))
        .toList();
  }

  private ClassFileAnnotations.Found classFileAnnotations() {
    try (InputStream in =
        raw.getResourceAsStream('/' + raw.getName().replace('.', '/') + ".class")) {
      return in == null
          ? ClassFileAnnotations.Found.NOTHING
          : ClassFileAnnotations.read(in, name -> raw.getResourceAsStream('/' + name + ".class"));
    } catch (IOException e) {
      return ClassFileAnnotations.Found.NOTHING;
    }
  }

  private ReflectedType withNullable(Set<String> places, String place) {
    List<JavaType> marked = new ArrayList<>();
    for (JavaType argument : arguments) {
      marked.add(
          from(argument).withNullable(places, ClassFileAnnotations.argument(place, marked.size())));
    }
    return new ReflectedType(raw, marked, isNullable || places.contains(place));
  }

  private Component component(
      RecordComponent component, int index, ClassFileAnnotations.Found compiled) {
    String name = component.getName();
    // The compiler moves an annotation to whichever of these its @Target allows.
    var marks =
        new ReflectedAnnotations(
            component,
            declaredField(name),
            component.getAccessor(),
            canonicalConstructor().getParameters()[index],
            twinParameter(index));
    return new Component(
        name,
        of(component.getAnnotatedType(), variables()).withNullable(compiled.nullablePlaces(), name),
        marks.find(At.class).map(at -> List.of(at.value())).orElse(null),
        marks.find(Default.class).map(Default::value).orElse(null),
        marks.find(DecodeWith.class).map(decoder -> of(decoder.value())).orElse(null),
        marks.sayNullable(),
        marks.find(Tolerant.class).isPresent(),
        marks.find(OrEmbedded.class).isPresent(),
        marks.find(OneOrMany.class).isPresent(),
        marks.find(Epoch.class).map(Epoch::value).orElse(null),
        both(marks, compiled.foreignOf(name)),
        marks.find(Tag.class).isPresent());
  }

  /** With a value class, Kotlin annotates a twin constructor that has one more parameter. */
  private @Nullable Parameter twinParameter(int index) {
    int count = raw.getRecordComponents().length;
    return Arrays.stream(raw.getDeclaredConstructors())
        .filter(each -> each.isSynthetic() && each.getParameterCount() == count + 1)
        .filter(
            each ->
                Arrays.equals(
                    Arrays.copyOf(each.getParameterTypes(), count),
                    canonicalConstructor().getParameterTypes()))
        .map(each -> each.getParameters()[index])
        .findFirst()
        .orElse(null);
  }

  private Map<Type, JavaType> variables() {
    Map<Type, JavaType> variables = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(raw.getTypeParameters()[i], arguments.get(i));
    }
    return variables;
  }

  @Override
  public List<JavaType> permitted() {
    return Arrays.stream(raw.getPermittedSubclasses()).<JavaType>map(ReflectedType::of).toList();
  }

  @Override
  public List<JavaType> interfaces() {
    return Arrays.stream(raw.getInterfaces()).<JavaType>map(ReflectedType::of).toList();
  }

  @Override
  public List<EnumSpellings.Constant> constants() {
    ClassFileAnnotations.Found compiled = classFileAnnotations();
    List<EnumSpellings.Constant> constants = new ArrayList<>();
    for (Object constant : raw.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      var marks = new ReflectedAnnotations(declaredField(name));
      constants.add(
          new EnumSpellings.Constant(
              name,
              marks.find(Tag.class).map(Tag::value).orElse(null),
              both(marks, compiled.foreignOf(name))));
    }
    return constants;
  }

  @Override
  public List<ForeignAnnotation> foreignAnnotations(String method) {
    if (method.isEmpty()) {
      return FOREIGN.get(raw);
    }
    try {
      return new ReflectedAnnotations(raw.getDeclaredMethod(method)).foreign();
    } catch (NoSuchMethodException | NoClassDefFoundError e) {
      return List.of();
    }
  }

  private static List<ForeignAnnotation> ofMembers(Class<?> type) {
    try {
      List<ForeignAnnotation> all =
          new ArrayList<>(new ReflectedAnnotations(type.getDeclaredMethods()).foreign());
      all.addAll(new ReflectedAnnotations(type.getDeclaredFields()).foreign());
      return all;
    } catch (NoClassDefFoundError e) {
      return List.of();
    }
  }

  /** Reflection drops an annotation whose library is absent, and a class may have no file. */
  private static List<ForeignAnnotation> both(
      ReflectedAnnotations marks, List<ForeignAnnotation> compiled) {
    return Stream.concat(marks.foreign().stream(), compiled.stream()).toList();
  }

  @Override
  public KeyNaming statedNaming() {
    Scan scan = raw.getAnnotation(Scan.class);
    return scan == null ? KeyNaming.INHERITED : KeyNaming.valueOf(scan.naming().name());
  }

  @Override
  public JavaType withNaming(KeyNaming naming) {
    return new ReflectedType(raw, arguments, isNullable, naming);
  }

  @Override
  public String tagPath() {
    Scan scan = raw.getAnnotation(Scan.class);
    return scan == null ? "" : scan.tag();
  }

  @Override
  public @Nullable JavaType otherwise() {
    Scan scan = raw.getAnnotation(Scan.class);
    return scan == null || scan.otherwise() == Record.class ? null : of(scan.otherwise());
  }

  @Override
  public @Nullable String tag() {
    Tag tag = raw.getAnnotation(Tag.class);
    return tag == null ? null : tag.value();
  }

  @Override
  public JavaType decodedType() {
    if (raw == Decoder.class) {
      return arguments.isEmpty() ? of(Object.class) : arguments.get(0);
    }
    List<AnnotatedType> supertypes = new ArrayList<>(List.of(raw.getAnnotatedInterfaces()));
    if (raw.getSuperclass() != null) {
      supertypes.add(raw.getAnnotatedSuperclass());
    }
    return supertypes.stream()
        .map(supertype -> of(supertype, variables()))
        .filter(supertype -> Decoder.class.isAssignableFrom(supertype.raw))
        .findFirst()
        .orElseThrow()
        .decodedType();
  }

  @Override
  public boolean isInstantiable() {
    return instanceField() != null || plainConstructor() != null;
  }

  /** Returns the static field {@code INSTANCE} that holds one of this class, if there is one. */
  @Nullable Field instanceField() {
    Field field = declaredField("INSTANCE");
    return field != null
            && Modifier.isStatic(field.getModifiers())
            && raw.isAssignableFrom(field.getType())
            && field.trySetAccessible()
        ? field
        : null;
  }

  @Nullable Constructor<?> plainConstructor() {
    return constructorOf();
  }

  @Nullable Constructor<?> constructorOf(Class<?>... parameters) {
    if (Modifier.isAbstract(raw.getModifiers())) {
      return null;
    }
    return Arrays.stream(raw.getDeclaredConstructors())
        .filter(c -> Arrays.equals(c.getParameterTypes(), parameters) && c.trySetAccessible())
        .findFirst()
        .orElse(null);
  }

  Constructor<?> canonicalConstructor() {
    try {
      return raw.getDeclaredConstructor(
          Arrays.stream(raw.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(name() + " has lost its canonical constructor", e);
    }
  }

  private @Nullable Field declaredField(String name) {
    try {
      return raw.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      return null;
    }
  }
}
