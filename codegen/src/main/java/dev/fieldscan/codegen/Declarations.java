package dev.fieldscan.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fieldscan.reader.JsonReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** The private constants and methods of one scanner, each declared once under a name of its own. */
final class Declarations {
  private final ClassName owner;
  private final NameAllocator names = new NameAllocator();
  private final Map<String, Integer> hints = new HashMap<>();

  /** By type and initializer. A constant follows those that its initializer reads. */
  private final Map<String, FieldSpec> constants = new LinkedHashMap<>();

  private final Map<String, String> methodNames = new HashMap<>();
  private final Deque<Supplier<MethodSpec>> unwritten = new ArrayDeque<>();

  Declarations(ClassName owner) {
    this.owner = owner;
    names.newName("INSTANCE");
  }

  ClassName owner() {
    return owner;
  }

  /** Returns the name of a constant with this value; {@code hint} is in camel case. */
  String constant(String hint, TypeName type, CodeBlock value) {
    String identity = type + " = " + Syntax.text(value);
    FieldSpec constant = constants.get(identity);
    if (constant == null) {
      String name =
          hint.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
              .toUpperCase(Locale.ROOT);
      constant =
          FieldSpec.builder(type, unique(name), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("$L", value)
              .build();
      constants.put(identity, constant);
    }
    return constant.name();
  }

  /**
   * Returns the name of the method with an identity, which takes a {@code reader}. Its body is
   * asked for later, so that it may call itself.
   */
  String method(String identity, String hint, TypeName returns, Supplier<CodeBlock> body) {
    return methodNames.computeIfAbsent(identity, unused -> method(hint, returns, List.of(), body));
  }

  /** Returns the name of a new method, which takes a {@code reader} and then the parameters. */
  String method(
      String hint, TypeName returns, List<ParameterSpec> parameters, Supplier<CodeBlock> body) {
    String name = unique("read" + Character.toUpperCase(hint.charAt(0)) + hint.substring(1));
    unwritten.add(
        () ->
            MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(returns)
                .addParameter(JsonReader.class, "reader")
                .addParameters(parameters)
                .addCode(body.get())
                .build());
    return name;
  }

  private String unique(String name) {
    int uses = hints.merge(name, 1, Integer::sum);
    return names.newName(uses == 1 ? name : name + uses);
  }

  void addTo(TypeSpec.Builder scanner) {
    while (!unwritten.isEmpty()) {
      scanner.addMethod(unwritten.remove().get());
    }
    scanner.addFields(constants.values());
  }
}
