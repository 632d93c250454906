package dev.fieldscan.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.util.HexFormat;
import java.util.List;

/** Writes the pieces of Java syntax that all parts of a scanner use: literals and types. */
final class Syntax {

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

  static TypeName type(JavaType type) {
    return MirroredType.from(type).typeName();
  }

  static TypeName generic(Class<?> raw, TypeName... arguments) {
    TypeName[] boxed = new TypeName[arguments.length];
    for (int i = 0; i < boxed.length; i++) {
      boxed[i] = arguments[i].box();
    }
    return ParameterizedTypeName.get(ClassName.get(raw), boxed);
  }
}
