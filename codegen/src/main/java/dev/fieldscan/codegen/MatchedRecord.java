package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.ScanSupport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fast way to read a record that has a {@link FlatPlan}. For {@code Point(int x)}:
 *
 * <pre>{@code
 * if (POINT_SHAPE.match(reader)) {
 *   int x = POINT_SHAPE.intAt(reader, 0);
 *   if (POINT_SHAPE.finish(reader)) {
 *     return new Point(x);
 *   }
 * }
 * }</pre>
 *
 * <p>All values are decoded before any constructor runs. The code falls through, with nothing
 * consumed, whenever the result or the error is for the usual loops to find.
 */
final class MatchedRecord {
  private final String shape;
  private final LocalNames locals;
  private final ValueExpressions values;
  private final CodeBlock.Builder decoding = CodeBlock.builder();

  private MatchedRecord(String shape, LocalNames locals, ValueExpressions values) {
    this.shape = shape;
    this.locals = locals;
    this.values = values;
  }

  /** Returns the statement, given the paths of the plan's slots and of any that are only passed. */
  static CodeBlock of(
      FlatPlan plan,
      List<List<Step>> paths,
      LocalNames locals,
      Declarations declarations,
      ValueExpressions values) {
    String shape =
        declarations.constant(
            plan.product().type().simpleName() + "Shape",
            TypeName.get(ScanSupport.Shape.class),
            CodeBlock.of(
                "$T.of($L)",
                ScanSupport.Shape.class,
                Syntax.strings(paths.stream().map(PathText::format).toList())));
    return new MatchedRecord(shape, locals, values).statement(plan);
  }

  private CodeBlock statement(FlatPlan plan) {
    List<CodeBlock> arguments = arguments(plan, null);

    decoding.add(
        Syntax.when(
            CodeBlock.of("$L.finish(reader)", shape),
            Syntax.construct(plan.product().type(), arguments)));
    return Syntax.when(CodeBlock.of("$L.match(reader)", shape), decoding.build());
  }

  /**
   * Declares a variable for each scalar of a record, and returns its constructor's arguments.
   *
   * @param isThere the test for the innermost optional record around them, if there is one
   */
  private List<CodeBlock> arguments(FlatPlan plan, @Nullable CodeBlock isThere) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (FlatPlan.Part part : plan.parts()) {
      FlatPlan nested = part.nested();
      arguments.add(nested == null ? scalar(part, isThere) : nested(part, nested, isThere));
    }
    return arguments;
  }

  private CodeBlock nested(FlatPlan.Part part, FlatPlan nested, @Nullable CodeBlock isThere) {
    boolean isOptional = part.property().isOptional();
    if (!isOptional) {
      CodeBlock require = Syntax.statement("$L.require(reader, $L)", shape, part.slot());
      decoding.add(isThere == null ? require : Syntax.when(isThere, require));
    }
    CodeBlock record =
        CodeBlock.of(
            "new $T($L)",
            MirroredType.from(nested.product().type()).constructedName(),
            CodeBlock.join(arguments(nested, isOptional ? has(part) : isThere), ",$W"));
    return isOptional ? orAbsent(part, record) : record;
  }

  private CodeBlock scalar(FlatPlan.Part part, @Nullable CodeBlock isThere) {
    TypeName type = Syntax.type(part.property().form());
    CodeBlock value = read(part);
    if (part.property().isOptional()) {
      value = orAbsent(part, value);
    } else if (isThere != null) {
      value = CodeBlock.of("$L$W? $L : $L", isThere, value, Syntax.zero(type));
    }
    String name = locals.fresh(part.property().name());
    decoding.addStatement("$T $L = $L", type, name, value);
    return CodeBlock.of("$L", name);
  }

  private CodeBlock read(FlatPlan.Part part) {
    String method =
        !(part.value() instanceof Form.Simple simple)
            ? null
            : switch (simple.scalar()) {
              case BOOLEAN -> "booleanAt";
              case INT -> "intAt";
              case LONG -> "longAt";
              case DOUBLE -> "doubleAt";
              case STRING -> "stringAt";
              default -> null;
            };
    if (method == null) {
      return CodeBlock.of(
          "$T.valueAt($L, $L, reader, $L)",
          Syntax.RECORDS,
          values.decoderConstant(part.value()),
          shape,
          part.slot());
    }
    CodeBlock value = CodeBlock.of("$L.$L(reader, $L)", shape, method, part.slot());
    // Beside a primitive, a conditional expression would unbox a default that is null.
    TypeName type = Syntax.type(part.property().form());
    return type.isBoxedPrimitive() && part.property().defaultJson() != null
        ? CodeBlock.of("$T.valueOf($L)", type.withoutAnnotations(), value)
        : value;
  }

  private CodeBlock orAbsent(FlatPlan.Part part, CodeBlock value) {
    Property property = part.property();
    CodeBlock absent =
        property.defaultJson() != null
            ? values.defaultOf(property)
            : values.absent(property.form());
    return CodeBlock.of("$L$W? $L$W: $L", has(part), values.held(property.form(), value), absent);
  }

  private CodeBlock has(FlatPlan.Part part) {
    return CodeBlock.of("$L.has(reader, $L)", shape, part.slot());
  }
}
