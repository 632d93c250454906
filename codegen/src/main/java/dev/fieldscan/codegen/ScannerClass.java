package dev.fieldscan.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/**
 * The source file of one scanner. It has its own decoders for every type that it reaches, so it
 * depends on no other scanner, and recursive types make no cycle of class initialisation.
 */
final class ScannerClass {
  private final ScannerScope scope;
  private final Schema schema;

  ScannerClass(ScannerScope scope, Schema schema) {
    this.scope = scope;
    this.schema = schema;
  }

  JavaFile toFile() {
    ClassName target = ClassName.get(scope.root());
    ClassName name = ClassName.get(target.packageName(), Schema.scannerName(target.simpleNames()));
    var constants = new Constants();
    String root = new DecoderSource(schema, name, constants).scannerOf(schema.root());
    TypeSpec.Builder scanner =
        TypeSpec.classBuilder(name)
            .addJavadoc("Reads {@link $T} from JSON. Immutable and thread-safe.\n", target)
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(Syntax.generic(JsonScanner.class, target))
            // First, so that it is set before any class of the user's is initialised.
            .addField(
                FieldSpec.builder(
                        name, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The one instance.\n")
                    .initializer("new $T()", name)
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(forward(target, root, "decode", JsonReader.class, "reader"))
            .addMethod(forward(target, root, "scan", JsonSource.class, "in"));
    if (scope.isRootPublic()) {
      scanner.addModifiers(Modifier.PUBLIC);
    }
    constants.addTo(scanner);
    annotate(scanner);
    return JavaFile.builder(name.packageName(), scanner.build())
        .skipJavaLangImports(!scope.hidesJavaLang())
        .build();
  }

  private static MethodSpec forward(
      TypeName returns, String to, String method, Class<?> type, String parameter) {
    return MethodSpec.methodBuilder(method)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(returns)
        .addParameter(type, parameter)
        .addStatement("return $L.$L($L)", to, method, parameter)
        .build();
  }

  private void annotate(TypeSpec.Builder scanner) {
    TypeElement generated = scope.find("javax.annotation.processing.Generated");
    if (generated != null) {
      scanner.addAnnotation(
          AnnotationSpec.builder(ClassName.get(generated))
              .addMember("value", "$S", ScanProcessor.class.getName())
              .build());
    }
    List<String> warnings = unavoidableWarnings();
    if (!warnings.isEmpty()) {
      scanner.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", warnings.size() == 1 ? "$L" : "{$L}", Syntax.strings(warnings))
              .build());
    }
  }

  /** Returns the warnings that follow from how the user's types are declared. */
  private List<String> unavoidableWarnings() {
    List<String> warnings = new ArrayList<>();
    if (scope.used().stream().anyMatch(this::isOrHoldsDeprecated)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
    ModuleElement module = scope.elements().getModuleOf(scope.root());
    if (scope.isRootPublic() && module != null && !module.isUnnamed()) {
      warnings.add("exports");
    }
    return warnings;
  }

  private boolean isOrHoldsDeprecated(TypeElement type) {
    return !type.getQualifiedName().toString().startsWith("java.")
        && (scope.elements().isDeprecated(type)
            || type.getEnclosedElements().stream().anyMatch(scope.elements()::isDeprecated));
  }
}
