package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Syntax.RECORDS;
import static dev.fieldscan.codegen.Syntax.SCAN;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.match.FlatRecord;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Declares one {@code read} method for each collection, record and union. The body of a record's
 * comes from {@link UnrolledRecord} or {@link CompiledRecord}; the others are written here.
 */
final class ReadMethods {
  private final ScannerScope scope;
  private final Schema schema;
  private final Declarations declarations;
  private final ValueExpressions values;

  ReadMethods(
      ScannerScope scope, Schema schema, Declarations declarations, ValueExpressions values) {
    this.scope = scope;
    this.schema = schema;
    this.declarations = declarations;
    this.values = values;
  }

  /** Returns the name of the method that reads a collection, a record or a union. */
  String of(Form form) {
    TypeName type = Syntax.type(form);
    if (form instanceof Form.Many many) {
      CodeBlock element = values.read(many.element());
      return declarations.method(
          type + " of " + Syntax.text(element),
          ValueExpressions.hint(form),
          type,
          () -> many.container() == Form.Container.MAP ? map(many, element) : list(many, element));
    }
    Definition definition = schema.definition(form.type());
    if (definition instanceof Definition.Product product) {
      return product(product, null);
    }
    return declarations.method(
        form.type().identity(),
        ValueExpressions.hint(form),
        type,
        () ->
            definition instanceof Definition.Tagged tagged
                ? tagged(tagged)
                : untagged((Definition.Untagged) definition));
  }

  /**
   * Returns the name of a record's method. If a tag picked the record and no component reads that
   * tag, its path is still followed, so that {@code {"type":"a","type":"b"}} counts as a duplicate.
   */
  private String product(Definition.Product product, @Nullable List<Step> tagPath) {
    List<Step> unreadTag = tagPath == null || product.names(tagPath) ? null : tagPath;
    return declarations.method(
        product.type().identity() + " ignoring " + unreadTag,
        product.type().simpleName(),
        Syntax.type(product.type()),
        () -> productBody(product, unreadTag));
  }

  private CodeBlock productBody(Definition.Product product, @Nullable List<Step> unreadTag) {
    RecordPlan plan = RecordPlan.of(product, unreadTag);
    Supplier<CodeBlock> loops =
        () ->
            plan != null && plan.isUnrolled()
                ? new UnrolledRecord(plan, new LocalNames(scope), declarations, values).body()
                : new CompiledRecord(product, unreadTag, declarations, values).body();
    List<List<Step>> paths = new ArrayList<>();
    FlatPlan flat = FlatPlan.of(product, schema, paths);
    if (plan == null
        || flat == null
        || (unreadTag != null && !FlatRecord.isFlat(List.of(unreadTag)))) {
      return loops.get();
    }
    if (unreadTag != null) {
      paths.add(unreadTag);
    }
    String byMembers =
        declarations.method(
            product.type().simpleName() + "ByMembers",
            Syntax.type(product.type()),
            List.of(),
            loops);
    return MatchedRecord.of(flat, paths, new LocalNames(scope), declarations, values).toBuilder()
        .addStatement("return $L(reader)", byMembers)
        .build();
  }

  private static CodeBlock list(Form.Many form, CodeBlock element) {
    return CodeBlock.builder()
        .addStatement(
            "$T values = $T.newList()",
            Syntax.generic(List.class, Syntax.type(form.element())),
            RECORDS)
        .add(begin("Array"))
        .beginControlFlow("while ($T.nextElement(reader))", SCAN)
        .beginControlFlow("try")
        .addStatement("values.add($L)", element)
        .nextControlFlow("catch ($T e)", FieldException.class)
        .addStatement("faults = $T.recover(reader, depth, faults, null, e)", SCAN)
        .endControlFlow()
        .endControlFlow()
        .add(end(form))
        .build();
  }

  private static CodeBlock map(Form.Many form, CodeBlock element) {
    return CodeBlock.builder()
        .addStatement(
            "$T values = new $T<>()",
            Syntax.generic(Map.class, TypeName.get(String.class), Syntax.type(form.element())),
            LinkedHashMap.class)
        .add(begin("Object"))
        .beginControlFlow("while (reader.hasNext())")
        .addStatement("$T key = reader.nextKey()", String.class)
        .beginControlFlow("try")
        .beginControlFlow(
            "if (!values.containsKey(key) || $T.replaces(reader, faults, key))", RECORDS)
        .addStatement("values.put(key, $L)", element)
        .endControlFlow()
        .nextControlFlow("catch ($T e)", FieldException.class)
        .addStatement("values.put(key, null)")
        .addStatement("faults = $T.recover(reader, depth, faults, key, e)", SCAN)
        .endControlFlow()
        .endControlFlow()
        .addStatement("reader.endObject()")
        .add(end(form))
        .build();
  }

  private static CodeBlock begin(String container) {
    return CodeBlock.builder()
        .addStatement("$T faults = null", Faults.class)
        .addStatement("reader.begin$L()", container)
        .addStatement("int depth = reader.depth()")
        .build();
  }

  private static CodeBlock end(Form.Many form) {
    return CodeBlock.builder()
        .addStatement("$T.raise(faults, null)", SCAN)
        .addStatement("return $L", unmodifiable(form, CodeBlock.of("values")))
        .build();
  }

  /** Turns the list or map that has gathered some values into the result. */
  static CodeBlock unmodifiable(Form.Many form, CodeBlock gathered) {
    String method =
        switch (form.container()) {
          case LIST -> "listOf";
          case SET -> "setOf";
          case MAP -> "mapOf";
        };
    return CodeBlock.of("$T.$L($L)", RECORDS, method, gathered);
  }

  private CodeBlock tagged(Definition.Tagged union) {
    String tags =
        declarations.constant(
            union.type().simpleName() + "Tags",
            Syntax.generic(ToIntFunction.class, TypeName.get(JsonReader.class)),
            CodeBlock.of(
                "$T.tags($L, $L$L$L)",
                RECORDS,
                Syntax.path(union.tagPath()),
                union.otherwise() != null,
                union.tags().isEmpty() ? "" : ", ",
                Syntax.strings(union.tags())));
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow("return switch ($L.applyAsInt(reader))", tags);
    List<JavaType> records = union.recordsAndOtherwise();
    for (int i = 0; i < records.size(); i++) {
      code.addStatement(
          "$L -> $L(reader)",
          i == records.size() - 1 ? "default" : "case " + i,
          product(schema.product(records.get(i)), union.tagPath()));
    }
    return code.unindent().add("};\n").build();
  }

  private CodeBlock untagged(Definition.Untagged union) {
    List<CodeBlock> alternatives =
        union.alternatives().stream().map(values::decoderConstant).toList();
    String decoder =
        declarations.constant(
            union.type().simpleName() + "Union",
            Syntax.generic(Decoder.class, Syntax.type(union.type())),
            CodeBlock.of("$T.oneOf($L)", Decoders.class, CodeBlock.join(alternatives, ",$W")));
    return CodeBlock.builder().addStatement("return $L.decode(reader)", decoder).build();
  }
}
