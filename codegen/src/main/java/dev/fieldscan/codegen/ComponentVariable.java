package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Syntax.RECORDS;
import static dev.fieldscan.codegen.Syntax.SKIP_NULL;
import static dev.fieldscan.codegen.Syntax.statement;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.Step;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements that touch the local variable of one component, as its {@link
 * ComponentPlan} asks.
 *
 * <p>For a path with {@code [*]} the variable is a list, null until the array is met. Any other
 * starts with the value of an absent component, as in {@code int y = 0}, or has a flag such as
 * {@code boolean yFound} beside it.
 */
final class ComponentVariable {
  final ComponentPlan plan;
  final String name;

  private final ValueExpressions values;
  private final Property property;
  private final Form form;
  private final Form.@Nullable Many matches;
  private final @Nullable String flag;

  ComponentVariable(ComponentPlan plan, LocalNames locals, ValueExpressions values) {
    this.plan = plan;
    this.values = values;
    property = plan.property();
    form = property.matchForm();
    matches = property.matches();
    name = locals.fresh(property.name());
    flag = plan.hasFoundFlag() ? locals.fresh(name + "Found") : null;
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
    TypeName value = Syntax.type(form);
    if (matches != null) {
      return Syntax.generic(List.class, value);
    }
    // Boxed, since a user's decoder may return null. That must fail at the constructor's call.
    return form instanceof Form.Custom ? value.box() : value;
  }

  private CodeBlock initial() {

    if (matches == null && form instanceof Form.Maybe) {
      return values.absent(form);
    }
    return Syntax.zero(type());
  }

  /** Makes the component absent again, before the value of a repeated key is read. */
  CodeBlock reset() {
    if (flag != null) {
      return statement("$L = false", flag);
    }
    return matches != null || property.isOptional()
        ? statement("$L = $L", name, initial())
        : CodeBlock.of("");
  }

  CodeBlock startList() {
    return statement("$L = $T.newList()", name, RECORDS);
  }

  /** Reads the value at the end of the path. */
  CodeBlock read() {
    if (matches != null) {
      return add(values.read(form));
    }
    if (property.defaultJson() == null) {
      return assign(values.read(form));
    }
    return Syntax.when(CodeBlock.of("!$L", SKIP_NULL), assign(values.decode(form)));
  }

  private CodeBlock assign(CodeBlock value) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("$L = $L", name, value);
    return (flag == null ? code : code.addStatement("$L = true", flag)).build();
  }

  private CodeBlock add(CodeBlock value) {
    return statement("$L.add($L)", name, value);
  }

  /**
   * Adds an optional match's empty value if a test holds, so that the lists of {@code a[*].x} and
   * {@code a[*].y} stay aligned when an element has no {@code y}.
   */
  CodeBlock addPlaceholder(int depth, CodeBlock absent) {
    if (!plan.isOneMatchAt(depth)) {
      return CodeBlock.of("");
    }
    if (form instanceof Form.Custom) {
      CodeBlock test = CodeBlock.of("$L && $L.isOptional()", absent, values.decoderConstant(form));
      return Syntax.when(test, add(values.customAbsent(form, pathFrom(depth))));
    }
    return form instanceof Form.Maybe
        ? Syntax.when(absent, add(values.absent(form)))
        : CodeBlock.of("");
  }

  /**
   * Returns an expression for the rest of the path if that is absent and required, else for null. A
   * user's decoder says only at run time whether it is required.
   */
  CodeBlock pathIfMissing(int depth, CodeBlock absent) {
    CodeBlock missing =
        form instanceof Form.Custom
            ? CodeBlock.of("$L && !$L.isOptional()", absent, values.decoderConstant(form))
            : absent;
    return CodeBlock.of("$L ? $L : null", missing, Syntax.path(pathFrom(depth)));
  }

  private List<Step> pathFrom(int depth) {
    return plan.path().subList(depth, plan.path().size());
  }

  /** Takes the value from {@code absent()} of a user's decoder if the path was not found. */
  CodeBlock fillIfAbsent() {
    if (matches != null || property.isOptional() || !(form instanceof Form.Custom)) {
      return CodeBlock.of("");
    }
    return Syntax.when(
        CodeBlock.of("!$L", flag),
        statement("$L = $L", name, values.customAbsent(form, plan.path())));
  }

  /** Returns the constructor's argument. */
  CodeBlock argument() {
    CodeBlock chosen = valueOrDefault();
    // With its exact type, an argument picks the canonical constructor among any others.
    TypeName type = Syntax.type(property.form());
    boolean boxed = form instanceof Form.Custom;
    return type.isPrimitive() && boxed ? CodeBlock.of("($T) ($L)", type, chosen) : chosen;
  }

  private CodeBlock valueOrDefault() {
    CodeBlock value = CodeBlock.of("$L", name);
    if (matches != null) {
      value = ReadMethods.unmodifiable(matches, value);
      if (property.holder() == Form.Holder.OPTIONAL) {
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

  /** Returns the value of an absent component, or null if the variable holds that already. */
  private @Nullable CodeBlock otherwise() {
    if (property.defaultJson() != null) {
      return values.defaultOf(property);
    }
    boolean needed = property.isOptional() && (matches != null || flag != null);
    return needed ? values.absent(property.form()) : null;
  }
}
