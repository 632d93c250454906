package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Syntax.RECORDS;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes the method of a record that has no {@link RecordPlan}. It declares a {@code Field} for
 * each component and runs {@code Json.compile} of them. Paths are passed on as text, so it works
 * for every kind of step.
 */
final class CompiledRecord {
  private final Definition.Product product;
  private final @Nullable List<Step> unreadTag;
  private final Declarations declarations;
  private final ValueExpressions values;

  CompiledRecord(
      Definition.Product product,
      @Nullable List<Step> unreadTag,
      Declarations declarations,
      ValueExpressions values) {
    this.product = product;
    this.unreadTag = unreadTag;
    this.declarations = declarations;
    this.values = values;
  }

  CodeBlock body() {
    List<CodeBlock> fields = new ArrayList<>();
    List<CodeBlock> arguments = new ArrayList<>();
    for (Property property : product.properties()) {
      String field = field(property);
      fields.add(CodeBlock.of("$L", field));
      arguments.add(argument(property, field));
    }
    if (unreadTag != null) {
      fields.add(CodeBlock.of("$T.ignored($L)", RECORDS, Syntax.path(unreadTag)));
    }
    String scanner =
        declarations.constant(
            product.type().simpleName() + "Row",
            Syntax.generic(JsonScanner.class, TypeName.get(Row.class)),
            CodeBlock.of("$T.compile($L)", Json.class, CodeBlock.join(fields, ",$W")));
    return CodeBlock.builder()
        .addStatement("$T row = $L.decode(reader)", Row.class, scanner)
        .add(Syntax.construct(product.type(), arguments))
        .build();
  }

  private String field(Property property) {
    Form.Many matches = property.matches();
    TypeName type = Syntax.type(property.matchForm());
    String factory = "of";
    if (matches != null && matches.container() == Form.Container.MAP) {
      type = Syntax.generic(Map.class, TypeName.get(String.class), type);
      factory = "byKey";
    } else if (matches != null) {
      type = Syntax.generic(List.class, type);
      factory = "all";
    }
    List<List<Step>> paths = property.paths();
    CodeBlock field =
        CodeBlock.of(
            "$T.$L($L, $L$L$L)",
            Field.class,
            factory,
            Syntax.path(paths.get(0)),
            values.decoderConstant(property.matchForm()),
            property.tolerant() ? ".tolerant()" : "",
            matches == null && property.defaultJson() != null ? ".orElse(null)" : "");
    for (List<Step> fallback : paths.subList(1, paths.size())) {
      field = CodeBlock.of("$L.or($L)", field, Syntax.path(fallback));
    }
    if (property.firstKeyDecides()) {
      field = CodeBlock.of("$T.withFirstKeyDeciding($L)", RECORDS, field);
    }
    if (matches != null && property.isOptional()) {
      field = CodeBlock.of("$T.withOptionalContainer($L)", RECORDS, field);
    }
    return declarations.constant(
        property.name() + "Field", Syntax.generic(Field.class, type), field);
  }

  private CodeBlock argument(Property property, String field) {
    CodeBlock value = CodeBlock.of("row.get($L)", field);
    Form.Many matches = property.matches();
    if (matches != null && matches.container() == Form.Container.SET) {
      value = ReadMethods.unmodifiable(matches, value);
    }
    if (matches != null && property.holder() == Form.Holder.OPTIONAL) {
      value = CodeBlock.of("$T.of($L)", Optional.class, value);
    }
    if (property.defaultJson() != null || (matches != null && property.isOptional())) {
      value =
          CodeBlock.of(
              "$T.isPresent(row, $L)$W? $L : $L",
              RECORDS,
              field,
              value,
              property.defaultJson() != null
                  ? values.defaultOf(property)
                  : values.absent(property.form()));
    }
    // With its exact type, an argument picks the canonical constructor among any others.
    TypeName type = Syntax.type(property.form());
    return type.isPrimitive() ? CodeBlock.of("($T) ($L)", type, value) : value;
  }
}
