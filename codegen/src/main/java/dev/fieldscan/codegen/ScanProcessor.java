package dev.fieldscan.codegen;

import com.palantir.javapoet.JavaFile;
import dev.fieldscan.Scan;
import dev.fieldscan.internal.binding.ComponentAnnotations;
import dev.fieldscan.internal.binding.Defaults;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.ForeignWarnings;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Mistake;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.KeyNaming;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Writes a scanner beside each record or sealed interface marked {@link Scan}, and reports its
 * mistakes as compile errors. The compiler finds it on the processor path.
 */
public final class ScanProcessor extends AbstractProcessor {
  /**
   * The types put off to a later round, with what each waits for. They are kept by name, since an
   * element is valid for one round only.
   */
  private final Map<Deferred, String> deferred = new LinkedHashMap<>();

  /** A record that several scanners reach has its mistakes reported once. */
  private final Set<String> reported = new HashSet<>();

  private final Set<String> roots = new HashSet<>();

  private final MisplacedAnnotations misplaced = new MisplacedAnnotations();

  private record Deferred(String module, String type) {}

  /** For the compiler to call. */
  public ScanProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Stream.concat(Stream.of(Scan.class), ComponentAnnotations.TYPES.stream())
        .map(Class::getName)
        .collect(Collectors.toSet());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.processingOver()) {
      if (!round.errorRaised()) {
        deferred.forEach(
            (type, what) -> error(find(type), "cannot write a scanner: " + what + " is unknown"));
      }
      return false;
    }
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      roots.add(type.getQualifiedName().toString());
    }
    List<TypeElement> waiting = deferred.keySet().stream().map(this::find).toList();
    deferred.clear();
    waiting.forEach(this::process);
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Scan.class.getName())) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)).forEach(this::process);
      } else {
        for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
          misplaced.reportAround(annotated, processingEnv.getMessager());
        }
      }
    }
    return false;
  }

  private void process(TypeElement type) {
    try {
      ScannerScope scope =
          new ScannerScope(processingEnv, type, new ClassFiles(processingEnv, roots));
      var root = new MirroredType(scope, type.asType());
      if (root.isGeneric()
          && root.kind() == JavaType.Kind.RECORD
          && root.statedNaming() != KeyNaming.INHERITED) {
        // It only states its naming, for the scanners of the records that hold it.
        return;
      }
      Schema schema = Schema.of(root);
      List<Mistake> mistakes = Defaults.withMistakesOf(schema);
      if (mistakes.isEmpty()) {
        mistakes = hiddenConstructors(schema);
      }
      mistakes.forEach(mistake -> report(Diagnostic.Kind.ERROR, mistake));
      // A record of another module may have been compiled without the processor.
      scope.used().forEach(used -> misplaced.reportIn(used, processingEnv.getMessager()));
      if (mistakes.isEmpty()) {
        ForeignWarnings.of(schema).forEach(warning -> report(Diagnostic.Kind.WARNING, warning));
        write(new ScannerClass(scope, schema).toFile(), type);
      }
    } catch (UnresolvedTypeException e) {
      ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
      deferred.put(
          new Deferred(
              module == null ? "" : module.getQualifiedName().toString(),
              type.getQualifiedName().toString()),
          String.valueOf(e.getMessage()));
    }
  }

  private void write(JavaFile file, TypeElement type) {
    String name = file.typeSpec().name();
    String qualified = file.packageName().isEmpty() ? name : file.packageName() + '.' + name;
    try (Writer out = processingEnv.getFiler().createSourceFile(qualified, type).openWriter()) {
      out.write(inAscii(file.toString()));
      writeNativeImageMetadata(qualified, type);
    } catch (FilerException e) {
      error(
          type,
          type.getSimpleName()
              + ": its scanner would be called "
              + name
              + ", which is taken; rename one of the two types");
    } catch (IOException e) {
      error(type, "cannot write " + name + ": " + e.getMessage());
    }
  }

  /**
   * Lets {@code Json.scanner} find a scanner by name in a GraalVM native image. Each scanner has a
   * file of its own, since an isolating processor's output must come from a single type.
   */
  private void writeNativeImageMetadata(String scanner, TypeElement type) throws IOException {
    String path =
        "META-INF/native-image/dev.fieldscan.scanners/" + scanner + "/reflect-config.json";
    String json =
        """
        [
          {"name": "%s"},
          {"name": "%s", "fields": [{"name": "INSTANCE"}]}
        ]
        """
            .formatted(processingEnv.getElementUtils().getBinaryName(type), scanner);
    try (Writer out = createResource(path, type).openWriter()) {
      out.write(inAscii(json));
    }
  }

  private FileObject createResource(String path, TypeElement type) throws IOException {
    Filer filer = processingEnv.getFiler();
    try {
      return filer.createResource(StandardLocation.CLASS_OUTPUT, "", path, type);
    } catch (FilerException e) {
      // When several modules are compiled at once, javac must be told whose file this is.
      ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
      if (module == null || module.isUnnamed()) {
        throw e;
      }
      return filer.createResource(
          StandardLocation.CLASS_OUTPUT, module.getQualifiedName() + "/", path, type);
    }
  }

  /** Unicode escapes (JLS 3.3) mean the same in whatever encoding the file is written or read. */
  private static String inAscii(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  private static List<Mistake> hiddenConstructors(Schema schema) {
    return schema.definitions().stream()
        .map(Definition::type)
        .filter(
            type ->
                type.kind() == JavaType.Kind.RECORD && MirroredType.from(type).hidesConstructor())
        .map(
            type ->
                new Mistake(
                    type,
                    null,
                    "generated code cannot call its constructor, which is private, as it is in a Kotlin class that holds a value class; remove @Scan from what holds it, and use Json.scanner"))
        .toList();
  }

  private void report(Diagnostic.Kind kind, Mistake mistake) {
    MirroredType type = MirroredType.from(mistake.type());
    if (reported.add(type.name() + ' ' + mistake.message())) {
      String component = mistake.component();
      processingEnv
          .getMessager()
          .printMessage(
              kind,
              mistake.message(),
              component == null ? type.element() : type.elementOf(component));
    }
  }

  private TypeElement find(Deferred name) {
    Elements elements = processingEnv.getElementUtils();
    return name.module().isEmpty()
        ? elements.getTypeElement(name.type())
        : elements.getTypeElement(elements.getModuleElement(name.module()), name.type());
  }

  private void error(Element element, String message) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
  }
}
