package dev.fieldscan.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.ScanSupport;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Writes the pieces of Java syntax that all parts of a scanner use: literals, types, branches. */
final class Syntax {
  static final ClassName SCAN = ClassName.get(ScanSupport.class);
  static final ClassName RECORDS = ClassName.get(RecordSupport.class);
  static final CodeBlock SKIP_NULL = CodeBlock.of("$T.skipNull(reader)", SCAN);

  private static final int LONGEST_ON_ONE_LINE = 60;

  private Syntax() {}

  /** Returns a string literal in ASCII, which unlike {@code $S} survives any source encoding. */
  static CodeBlock string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        default -> literal.append(c >= ' ' && c <= '~' ? c : "\\u" + HexFormat.of().toHexDigits(c));
      }
    }
    return CodeBlock.of("$L", literal.append('"').toString());
  }

  static CodeBlock strings(List<String> texts) {
    return CodeBlock.join(texts.stream().map(Syntax::string).toList(), ",$W");
  }

  /** Returns all of a block's text; its {@code toString} drops what follows the last {@code $W}. */
  static String text(CodeBlock code) {
    return CodeBlock.of("$L\n", code).toString().strip();
  }

  static CodeBlock path(List<Step> steps) {
    return string(PathText.format(steps));
  }

  /** Joins arguments on one line if they are short, else on a line each. */
  static CodeBlock arguments(List<CodeBlock> arguments) {
    CodeBlock line = CodeBlock.join(arguments, ", ");
    return text(line).length() <= LONGEST_ON_ONE_LINE
        ? line
        : CodeBlock.of("\n$L", CodeBlock.join(arguments, ",\n"));
  }

  static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  /** Returns the value that a field of a type starts with. */
  static CodeBlock zero(TypeName type) {
    return CodeBlock.of(
        type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null");
  }

  /** Returns an if statement. */
  static CodeBlock when(CodeBlock test, CodeBlock body) {
    return CodeBlock.builder().beginControlFlow("if ($L)", test).add(body).endControlFlow().build();
  }

  /** Returns a switch statement, or nothing if there are no cases. */
  static CodeBlock switchOn(String selector, Map<Integer, CodeBlock> cases) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (cases.isEmpty()) {
      return code.build();
    }
    code.beginControlFlow("switch ($L)", selector);
    cases.forEach((label, body) -> code.add(arm("case " + label, body)));
    return code.add("default -> {}\n").endControlFlow().build();
  }

  private static CodeBlock arm(String label, CodeBlock body) {
    boolean oneStatement = !text(body).contains(";\n");
    return oneStatement
        ? CodeBlock.of("$L -> $L", label, body)
        : CodeBlock.builder().beginControlFlow("$L ->", label).add(body).endControlFlow().build();
  }

  static TypeName type(JavaType type) {
    return MirroredType.from(type).typeName();
  }

  static TypeName type(Form form) {
    return type(form.type());
  }

  static TypeName generic(Class<?> raw, TypeName... arguments) {
    TypeName[] boxed = new TypeName[arguments.length];
    for (int i = 0; i < boxed.length; i++) {
      boxed[i] = arguments[i].box();
    }
    return ParameterizedTypeName.get(ClassName.get(raw), boxed);
  }

  /** Returns the call of a record's constructor, whose exception becomes a field's error. */
  static CodeBlock construct(JavaType type, List<CodeBlock> values) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .addStatement(
            "return new $T($L)", MirroredType.from(type).constructedName(), arguments(values))
        .nextControlFlow("catch ($T e)", RuntimeException.class)
        .addStatement("throw $T.rejected(reader, e)", RECORDS)
        .endControlFlow()
        .build();
  }
}
