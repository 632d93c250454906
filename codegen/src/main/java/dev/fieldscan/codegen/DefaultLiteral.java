package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import dev.fieldscan.Json;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.reader.JsonReader;
import org.jspecify.annotations.Nullable;

/** Writes a {@code @Default} as a Java literal, where its type has them. */
final class DefaultLiteral {
  private DefaultLiteral() {}

  static @Nullable CodeBlock of(Property property) {
    if (property.defaultJson() == null || !(property.form() instanceof Form.Simple simple)) {
      return null;
    }
    return next(simple, Json.view(property.defaultJson()).reader());
  }

  private static @Nullable CodeBlock next(Form.Simple form, JsonReader reader) {
    return switch (form.scalar()) {
      case BOOLEAN -> CodeBlock.of("$L", reader.nextBoolean());
      case BYTE -> CodeBlock.of("(byte) $L", reader.nextInt());
      case SHORT -> CodeBlock.of("(short) $L", reader.nextInt());
      case INT -> CodeBlock.of("$L", reader.nextInt());
      case LONG -> CodeBlock.of("$LL", reader.nextLong());
      case FLOAT -> CodeBlock.of("$Lf", reader.nextFloat());
      case DOUBLE -> CodeBlock.of("$L", reader.nextDouble());
      case STRING -> Syntax.string(reader.nextString());
      default -> null;
    };
  }
}
