package dev.fieldscan.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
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
import dev.fieldscan.internal.binding.ComponentAnnotations;
import dev.fieldscan.internal.model.ClassFileAnnotations;
import dev.fieldscan.internal.model.EnumSpellings;
import dev.fieldscan.internal.model.ForeignAnnotation;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.path.KeyNaming;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A type as the compiler sees it. A method that meets a type which does not exist yet throws {@link
 * UnresolvedTypeException}. Mirrors are told apart by their kind, since in ecj and javac one class
 * may implement several of their interfaces.
 */
final class MirroredType implements JavaType {
  private final ScannerScope scope;
  private final TypeMirror mirror;
  private final boolean nullable;

  /** Where in its record this use stands, and the places that a class file marks nullable. */
  private final String place;

  private final Set<String> nullablePlaces;

  /** What stands for each type parameter of the record that this use is in. */
  private final Map<String, MirroredType> variables;

  /** Whether this is written as {@code ? extends T}. */
  private final boolean isBound;

  private final KeyNaming naming;

  MirroredType(ScannerScope scope, TypeMirror use) {
    this(scope, use, "", Set.of(), Map.of());
  }

  private MirroredType(
      ScannerScope scope,
      TypeMirror use,
      String place,
      Set<String> nullablePlaces,
      Map<String, MirroredType> variables) {
    this.scope = scope;
    isBound = use.getKind() == TypeKind.WILDCARD;
    naming = KeyNaming.INHERITED;
    TypeMirror written = isBound ? upperBound((WildcardType) use) : use;
    if (written.getKind() == TypeKind.ERROR) {
      throw new UnresolvedTypeException("the type " + written);
    }
    MirroredType given =
        written.getKind() == TypeKind.TYPEVAR
            ? variables.get(((TypeVariable) written).asElement().getSimpleName().toString())
            : null;
    this.mirror = given == null ? written : given.mirror;
    this.place = given == null ? place : given.place;
    this.nullablePlaces = given == null ? nullablePlaces : given.nullablePlaces;
    this.variables = given == null ? variables : given.variables;
    this.nullable =
        nullablePlaces.contains(place)
            || Annotations.saysNullable(use)
            || Annotations.saysNullable(written)
            || (given != null && given.nullable)
            || (mirror.getKind() == TypeKind.ARRAY && arrayElement().nullable);
    if (isDeclared()) {
      scope.use(element());
    }
  }

  private MirroredType(MirroredType other, KeyNaming naming) {
    scope = other.scope;
    mirror = other.mirror;
    nullable = other.nullable;
    place = other.place;
    nullablePlaces = other.nullablePlaces;
    variables = other.variables;
    isBound = other.isBound;
    this.naming = naming;
  }

  static MirroredType from(JavaType type) {
    return (MirroredType) type;
  }

  TypeName typeName() {
    if (mirror.getKind() == TypeKind.ARRAY) {
      return ArrayTypeName.of(arrayElement().typeName());
    }
    return variables.isEmpty() ? TypeName.get(mirror) : withArguments(true);
  }

  /** Returns the name to write after {@code new}, where no type argument may be a wildcard. */
  TypeName constructedName() {
    return withArguments(false);
  }

  private TypeName withArguments(boolean keepsWildcards) {
    if (arguments().isEmpty()) {
      return TypeName.get(mirror);
    }
    return ParameterizedTypeName.get(
        ClassName.get(element()),
        arguments().stream()
            .map(MirroredType::from)
            .map(
                each ->
                    keepsWildcards && each.isBound
                        ? WildcardTypeName.subtypeOf(each.typeName())
                        : each.typeName())
            .toArray(TypeName[]::new));
  }

  @Override
  public String identity() {
    return JavaType.super.identity() + " " + typeName();
  }

  @Override
  public KeyNaming statedNaming() {
    String stated = Annotations.constant(element(), Scan.class, "naming");
    return stated == null ? KeyNaming.INHERITED : KeyNaming.valueOf(stated);
  }

  @Override
  public KeyNaming naming() {
    return naming;
  }

  @Override
  public JavaType withNaming(KeyNaming naming) {
    return new MirroredType(this, naming);
  }

  TypeElement element() {
    return (TypeElement) ((DeclaredType) mirror).asElement();
  }

  /** Returns where a message about a component goes: javac 17 has a position for its field only. */
  Element elementOf(String component) {
    return Objects.requireNonNullElse(field(component), element());
  }

  @Override
  public Kind kind() {
    if (!isDeclared()) {
      return mirror.getKind().isPrimitive() ? Kind.PRIMITIVE : Kind.OTHER;
    }
    return switch (element().getKind()) {
      case RECORD -> Kind.RECORD;
      case ENUM -> Kind.ENUM;
      case INTERFACE ->
          element().getModifiers().contains(Modifier.SEALED) ? Kind.SEALED_INTERFACE : Kind.OTHER;
      default -> Kind.OTHER;
    };
  }

  @Override
  public String name() {
    if (mirror.getKind().isPrimitive()) {
      return mirror.getKind().name().toLowerCase(Locale.ROOT);
    }
    if (mirror.getKind() == TypeKind.ARRAY) {
      return arrayElement().name() + "[]";
    }
    return isDeclared() ? element().getQualifiedName().toString() : Object.class.getName();
  }

  @Override
  public List<JavaType> arguments() {
    List<JavaType> arguments = new ArrayList<>();
    if (isDeclared()) {
      for (TypeMirror argument : ((DeclaredType) mirror).getTypeArguments()) {
        String inside = ClassFileAnnotations.argument(place, arguments.size());
        arguments.add(new MirroredType(scope, argument, inside, nullablePlaces, variables));
      }
    }
    return arguments;
  }

  @Override
  public boolean isNullable() {
    return nullable;
  }

  @Override
  public boolean isGeneric() {
    return isDeclared() && !element().getTypeParameters().isEmpty();
  }

  @Override
  public boolean isSubclassOf(JavaType other) {
    TypeMirror wanted = from(other).mirror;
    if (wanted.getKind().isPrimitive()) {
      wanted = scope.types().boxedClass((PrimitiveType) wanted).asType();
    }
    return scope.types().isSubtype(scope.types().erasure(mirror), scope.types().erasure(wanted));
  }

  @Override
  public @Nullable String whyInaccessible() {
    if (!isDeclared()) {
      return mirror.getKind() == TypeKind.ARRAY ? arrayElement().whyInaccessible() : null;
    }
    Element obstacle = scope.obstacleTo(element());
    if (obstacle == null) {
      return null;
    }
    boolean atHome = scope.elements().getPackageOf(obstacle).equals(scope.home());
    return "the generated scanner cannot reach "
        + simpleName()
        + "; make "
        + obstacle.getSimpleName()
        + (atHome ? " package-private or public" : " public");
  }

  /** Kotlin makes the constructor private if a property is a value class. */
  boolean hidesConstructor() {
    return constructors().stream()
        .anyMatch(each -> isCanonical(each) && each.getModifiers().contains(Modifier.PRIVATE));
  }

  @Override
  public List<Component> components() {
    Set<String> compiled = scope.classFiles().annotations(element()).nullablePlaces();
    return element().getRecordComponents().stream().map(c -> component(c, compiled)).toList();
  }

  private Component component(RecordComponentElement component, Set<String> compiled) {
    String name = component.getSimpleName().toString();
    // The compiler moves an annotation to whichever of these its @Target allows.
    List<Element> declarations = new ArrayList<>(List.of(component));
    VariableElement field = field(name);
    if (field != null) {
      declarations.add(field);
    }
    if (component.getAccessor() != null) {
      declarations.add(component.getAccessor());
    }
    for (ExecutableElement constructor : constructors()) {
      if (isCanonical(constructor)) {
        int position = element().getRecordComponents().indexOf(component);
        declarations.add(constructor.getParameters().get(position));
      }
    }
    Map<String, MirroredType> given = new HashMap<>();
    for (JavaType argument : arguments()) {
      given.put(
          element().getTypeParameters().get(given.size()).getSimpleName().toString(),
          from(argument));
    }
    Function<Class<?>, Element> bearer =
        annotation ->
            declarations.stream()
                .filter(each -> Annotations.has(each, annotation.getName()))
                .findFirst()
                .orElse(component);
    Predicate<Class<?>> has =
        annotation -> Annotations.has(bearer.apply(annotation), annotation.getName());
    TypeMirror decoder =
        Annotations.type(bearer.apply(DecodeWith.class), DecodeWith.class, "value");
    String unit = Annotations.constant(bearer.apply(Epoch.class), Epoch.class, "value");
    return new Component(
        name,
        new MirroredType(
            scope, field != null ? field.asType() : component.asType(), name, compiled, given),
        Annotations.strings(bearer.apply(At.class), At.class),
        Annotations.string(bearer.apply(Default.class), Default.class, "value"),
        decoder == null ? null : of(decoder),
        declarations.stream().anyMatch(Annotations::saysNullable),
        has.test(Tolerant.class),
        has.test(OrEmbedded.class),
        has.test(OneOrMany.class),
        unit == null ? null : ChronoUnit.valueOf(unit),
        withCompiled(declarations, name),
        has.test(Tag.class));
  }

  private boolean isCanonical(ExecutableElement constructor) {
    return erasedNames(constructor.getParameters())
        .equals(erasedNames(element().getRecordComponents()));
  }

  private List<String> erasedNames(List<? extends Element> variables) {
    return variables.stream().map(variable -> of(variable.asType()).name()).toList();
  }

  @Override
  public List<JavaType> permitted() {
    return all(element().getPermittedSubclasses());
  }

  @Override
  public List<JavaType> interfaces() {
    return all(element().getInterfaces());
  }

  @Override
  public List<EnumSpellings.Constant> constants() {
    return element().getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(
            constant ->
                new EnumSpellings.Constant(
                    constant.getSimpleName().toString(),
                    Annotations.string(constant, Tag.class, "value"),
                    Annotations.foreign(constant)))
        .toList();
  }

  @Override
  public List<ForeignAnnotation> foreignAnnotations(String method) {
    if (method.isEmpty()) {
      List<ForeignAnnotation> all = withCompiled(List.of(element()), "");
      element().getEnclosedElements().stream()
          .filter(each -> each.getKind() == ElementKind.METHOD || each.getKind().isField())
          .flatMap(each -> Annotations.foreign(each).stream())
          .filter(ForeignAnnotation::speaksForType)
          .forEach(all::add);
      return all;
    }
    return ElementFilter.methodsIn(element().getEnclosedElements()).stream()
        .filter(
            each -> each.getSimpleName().contentEquals(method) && each.getParameters().isEmpty())
        .flatMap(each -> Annotations.foreign(each).stream())
        .toList();
  }

  /** What Kotlin says of a property is in methods that the compiler hides from processors. */
  private List<ForeignAnnotation> withCompiled(List<Element> declarations, String member) {
    List<ForeignAnnotation> all = new ArrayList<>();
    declarations.forEach(each -> all.addAll(Annotations.foreign(each)));
    if (Annotations.has(element(), ComponentAnnotations.KOTLIN)) {
      all.addAll(scope.classFiles().annotations(element()).foreignOf(member));
    }
    return all;
  }

  @Override
  public String tagPath() {
    return Objects.requireNonNullElse(Annotations.string(element(), Scan.class, "tag"), "");
  }

  @Override
  public @Nullable JavaType otherwise() {
    TypeMirror given = Annotations.type(element(), Scan.class, "otherwise");
    return given == null || of(given).name().equals(Record.class.getName()) ? null : of(given);
  }

  @Override
  public @Nullable String tag() {
    return Annotations.string(element(), Tag.class, "value");
  }

  @Override
  public JavaType decodedType() {
    return Objects.requireNonNullElseGet(findDecodedType(), () -> of(object()));
  }

  private @Nullable JavaType findDecodedType() {
    if (name().equals(Decoder.class.getName())) {
      return arguments().isEmpty() ? null : arguments().get(0);
    }
    for (TypeMirror supertype : scope.types().directSupertypes(mirror)) {
      JavaType decoded = of(supertype).findDecodedType();
      if (decoded != null) {
        return decoded;
      }
    }
    return null;
  }

  @Override
  public boolean isInstantiable() {
    if (!isDeclared()) {
      return false;
    }
    boolean inner =
        element().getNestingKind().isNested()
            && element().getKind() == ElementKind.CLASS
            && !element().getModifiers().contains(Modifier.STATIC);
    return hasInstanceField()
        || (!inner
            && !element().getModifiers().contains(Modifier.ABSTRACT)
            && constructors().stream().anyMatch(this::isPlain));
  }

  @Override
  public JavaType elementType() {
    return arrayElement();
  }

  @Override
  public boolean takesType() {
    return isDeclared()
        && !isInstantiable()
        && !element().getModifiers().contains(Modifier.ABSTRACT)
        && (!element().getNestingKind().isNested()
            || element().getModifiers().contains(Modifier.STATIC))
        && constructors().stream()
            .anyMatch(
                each ->
                    erasedNames(each.getParameters()).equals(List.of("java.lang.reflect.Type"))
                        && each.getThrownTypes().isEmpty()
                        && scope.obstacleTo(each) == null);
  }

  /** Returns the type without its arguments, as a class literal needs it. */
  TypeName rawName() {
    return isArray()
        ? ArrayTypeName.of(arrayElement().rawName())
        : isDeclared() ? ClassName.get(element()) : TypeName.get(mirror);
  }

  boolean hasInstanceField() {
    VariableElement field = field("INSTANCE");
    return field != null
        && field.getModifiers().contains(Modifier.STATIC)
        && scope.obstacleTo(field) == null
        && of(field.asType()).isSubclassOf(this);
  }

  private boolean isPlain(ExecutableElement constructor) {
    return constructor.getParameters().isEmpty()
        && constructor.getThrownTypes().isEmpty()
        && scope.obstacleTo(constructor) == null;
  }

  private List<ExecutableElement> constructors() {
    return ElementFilter.constructorsIn(element().getEnclosedElements());
  }

  private @Nullable VariableElement field(String name) {
    return ElementFilter.fieldsIn(element().getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  private boolean isDeclared() {
    return mirror.getKind() == TypeKind.DECLARED;
  }

  private MirroredType arrayElement() {
    return new MirroredType(
        scope, ((ArrayType) mirror).getComponentType(), "", Set.of(), variables);
  }

  private TypeMirror upperBound(WildcardType wildcard) {
    return Objects.requireNonNullElseGet(wildcard.getExtendsBound(), this::object);
  }

  private TypeMirror object() {
    return scope.elements().getTypeElement(Object.class.getName()).asType();
  }

  private MirroredType of(TypeMirror other) {
    return new MirroredType(scope, other);
  }

  private List<JavaType> all(List<? extends TypeMirror> mirrors) {
    return mirrors.stream().<JavaType>map(this::of).toList();
  }
}
