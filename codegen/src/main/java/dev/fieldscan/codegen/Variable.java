package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Code.RECORDS;
import static dev.fieldscan.codegen.Code.SKIP_NULL;
import static dev.fieldscan.codegen.Code.statement;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Shape;
import dev.fieldscan.internal.path.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The local variable that one path of a property fills, and the statements that touch it.
 *
 * <p>Under a wildcard it is a list or a map, null until the wildcard's container is met. Otherwise
 * it starts as what stands in for an absent value or, where that has to be worked out, has a flag
 * beside it.
 */
final class Variable {
  final Property property;
  final List<Step> path;
  final String name;

  /** The place of the path's first wildcard, or its length if it has none. */
  final int firstWildcard;

  /** The place of the path's last wildcard, or -1. */
  final int lastWildcard;

  private final Values values;
  private final Shape shape;
  private final Shape.@Nullable Many matches;
  private final @Nullable CodeBlock literal;
  private final @Nullable String flag;

  Variable(Property property, Locals locals, Values values) {
    this.property = property;
    this.values = values;
    path = property.paths().get(0);
    shape = property.matchShape();
    matches = property.matches();
    name = locals.fresh(property.name());
    List<Boolean> wild = path.stream().map(Step::isWildcard).toList();
    firstWildcard = matches == null ? path.size() : wild.indexOf(true);
    lastWildcard = wild.lastIndexOf(true);
    literal = Literals.ofDefault(property);
    boolean computed =
        property.defaultJson() != null ? literal == null : shape instanceof Shape.Custom;
    flag = matches == null && computed ? locals.fresh(name + "Found") : null;
  }

  boolean isMap() {
    return matches != null && matches.container() == Shape.Container.MAP;
  }

  /** Returns whether it is a collection that has been begun above a depth of the tree. */
  boolean isOpenAt(int depth) {
    return matches != null && depth > firstWildcard;
  }

  boolean hasFlag() {
    return flag != null;
  }

  CodeBlock declare() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement("$T $L = $L", type(), name, initial());
    if (flag != null) {
      code.addStatement("boolean $L = false", flag);
    }
    return code.build();
  }

  TypeName type() {
    TypeName value = Values.type(shape);
    if (matches != null) {
      return isMap()
          ? Code.generic(Map.class, TypeName.get(String.class), value)
          : Code.generic(List.class, value);
    }
    // A decoder of the user's may give null, which is then the constructor's to refuse.
    return shape instanceof Shape.Custom ? value.box() : value;
  }

  private CodeBlock initial() {
    if (literal != null) {
      return literal;
    }
    if (matches == null && shape instanceof Shape.Maybe) {
      return values.absent(shape);
    }
    return CodeBlock.of(
        type().equals(TypeName.BOOLEAN) ? "false" : type().isPrimitive() ? "0" : "null");
  }

  /** Takes back all that it holds, where reading its path anew would not. */
  CodeBlock forget() {
    if (flag != null) {
      return statement("$L = false", flag);
    }
    return matches != null || property.isOptional()
        ? statement("$L = $L", name, initial())
        : CodeBlock.of("");
  }

  /** Starts the collection, at the container of the first wildcard. */
  CodeBlock open() {
    return isMap()
        ? statement("$L = new $T<>()", name, LinkedHashMap.class)
        : statement("$L = $T.newList()", name, RECORDS);
  }

  /** Reads the value at the end of the path; {@code key} is the variable that holds a map's key. */
  CodeBlock match(String key) {
    if (matches != null) {
      return gather(key, values.read(shape));
    }
    if (property.defaultJson() == null) {
      return assign(values.read(shape));
    }
    return Code.when(CodeBlock.of("!$L", SKIP_NULL), assign(values.decode(shape)));
  }

  private CodeBlock assign(CodeBlock value) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("$L = $L", name, value);
    return (flag == null ? code : code.addStatement("$L = true", flag)).build();
  }

  private CodeBlock gather(String key, CodeBlock value) {
    return isMap()
        ? statement("$L.put($L, $L)", name, key, value)
        : statement("$L.add($L)", name, value);
  }

  /** Keeps parallel collections aligned where the value at a depth has nothing for the path. */
  CodeBlock standIn(int depth, String key, CodeBlock absent) {
    if (matches == null || depth <= lastWildcard) {
      return CodeBlock.of("");
    }
    if (shape instanceof Shape.Custom) {
      CodeBlock test = CodeBlock.of("$L && $L.isOptional()", absent, values.decoderConstant(shape));
      return Code.when(test, gather(key, values.standIn(shape, path.subList(depth, path.size()))));
    }
    return shape instanceof Shape.Maybe
        ? Code.when(absent, gather(key, values.absent(shape)))
        : CodeBlock.of("");
  }

  /** Returns whether the path's absence from the value at a depth can be an error there. */
  boolean isRequiredAt(int depth) {
    return !(shape instanceof Shape.Maybe) && (depth > firstWildcard || !property.isOptional());
  }

  /** Narrows a test for absence to one for an error, by asking a decoder of the user's. */
  CodeBlock lacking(CodeBlock absent) {
    return shape instanceof Shape.Custom
        ? CodeBlock.of("$L && !$L.isOptional()", absent, values.decoderConstant(shape))
        : absent;
  }

  /** Asks a decoder of the user's for its stand-in if the path has had no value. */
  CodeBlock fillIfAbsent() {
    if (matches != null || property.isOptional() || !(shape instanceof Shape.Custom)) {
      return CodeBlock.of("");
    }
    return Code.when(
        CodeBlock.of("!$L", flag), statement("$L = $L", name, values.standIn(shape, path)));
  }

  /** Returns the constructor's argument. */
  CodeBlock argument() {
    CodeBlock chosen = valueOrStandIn();
    // With its exact type, an argument picks the canonical constructor among any others.
    TypeName type = Values.type(property.shape());
    boolean boxed = shape instanceof Shape.Custom;
    return type.isPrimitive() && boxed ? CodeBlock.of("($T) ($L)", type, chosen) : chosen;
  }

  private CodeBlock valueOrStandIn() {
    CodeBlock value = CodeBlock.of("$L", name);
    if (matches != null) {
      value = Methods.unmodifiable(matches, value);
      if (property.holder() == Shape.Holder.OPTIONAL) {
        value = CodeBlock.of("$T.of($L)", Optional.class, value);
      }
    }
    CodeBlock otherwise = otherwise();
    if (otherwise == null) {
      return value;
    }
    CodeBlock filled = flag != null ? CodeBlock.of("$L", flag) : CodeBlock.of("$L != null", name);
    return CodeBlock.of("$L ? $L : $L", filled, value, otherwise);
  }

  /** Returns what stands in if the path has no value; null if nothing has to. */
  private @Nullable CodeBlock otherwise() {
    if (property.defaultJson() != null) {
      if (literal == null) {
        return values.defaultOf(property);
      }
      return flag == null ? null : literal;
    }
    boolean needed = property.isOptional() && (matches != null || flag != null);
    return needed ? values.absent(property.shape()) : null;
  }
}
