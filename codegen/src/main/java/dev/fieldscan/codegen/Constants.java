package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** The private constants of one scanner, each declared once under a name of its own. */
final class Constants {
  private final NameAllocator names = new NameAllocator();
  private final Map<String, String> nameByIdentity = new HashMap<>();
  private final Deque<Consumer<TypeSpec.Builder>> unwritten = new ArrayDeque<>();

  Constants() {
    names.newName("INSTANCE");
  }

  /**
   * Returns the name of the constant with an identity. Its value is asked for later, so that it may
   * name itself. The constants come in no useful order, so one must read another only in a lambda.
   *
   * @param hint a name in camel case
   */
  String of(String identity, String hint, TypeName type, Supplier<CodeBlock> value) {
    return nameByIdentity.computeIfAbsent(
        identity,
        unused -> {
          String name =
              names.newName(
                  hint.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                      .toUpperCase(Locale.ROOT),
                  identity);
          // Each has a method of its own, as one initialiser could not hold a large schema.
          String method =
              names.newName("make" + Character.toUpperCase(hint.charAt(0)) + hint.substring(1));
          unwritten.add(
              scanner ->
                  scanner
                      .addField(
                          FieldSpec.builder(
                                  type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                              .initializer("$L()", method)
                              .build())
                      .addMethod(
                          MethodSpec.methodBuilder(method)
                              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                              .returns(type)
                              .addCode("return $L;\n", value.get())
                              .build()));
          return name;
        });
  }

  void addTo(TypeSpec.Builder scanner) {
    while (!unwritten.isEmpty()) {
      unwritten.remove().accept(scanner);
    }
  }
}
