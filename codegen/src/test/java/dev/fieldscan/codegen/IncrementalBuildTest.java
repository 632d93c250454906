package dev.fieldscan.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Default;
import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls javac as incremental builds do, and expects the scanner of a clean build. */
class IncrementalBuildTest {
  private static final String OPTIONAL = "(@Nullable String a, List<@Nullable String> b) {}";
  private static final String REQUIRED = "(String a, List<String> b) {}";
  private static final String OUTER = "@Scan record Outer(@At(\"\") Inner inner) {}";

  @TempDir Path sources;
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRecordGivenByClassNameKeepsItsNullableComponents(boolean wrapped) throws Exception {
    Path outer =
        write(
            "Outer",
            "@Scan record Outer(@Nullable String note, @At(\"\") Inner inner) { record Inner"
                + OPTIONAL
                + "}");
    javac(List.of(), List.of(), List.of(outer), "-proc:none");
    javac(processor(wrapped), List.of("Outer"), List.of());
    assertThat(scan("{\"b\":[null]}")).isEqualTo("Outer[note=null, inner=Inner[a=null, b=[null]]]");
  }

  @Test
  void aRecordOnTheSourcePathOverridesItsStaleClassFile() throws Exception {
    compileOptionalInner();
    write("Inner", "record Inner" + REQUIRED);
    List<Path> outer = List.of(write("Outer", OUTER));
    javac(processor(false), List.of(), outer, "-sourcepath", sources.toString());
    assertThat(scan("{\"b\":[]}")).startsWith("a: required");
  }

  @Test
  void aClassFileNewerThanItsSourceOnTheSourcePathKeepsItsNullableComponents() throws Exception {
    compileOptionalInner();
    Files.setLastModifiedTime(out.resolve("Inner.class"), FileTime.fromMillis(2_000_000));
    Files.setLastModifiedTime(sources.resolve("Inner.java"), FileTime.fromMillis(1_000_000));
    List<Path> outer = List.of(write("Outer", OUTER));
    javac(processor(false), List.of(), outer, "-sourcepath", sources.toString());
    assertThat(scan("{\"b\":[null]}")).isEqualTo("Outer[inner=Inner[a=null, b=[null]]]");
  }

  @Test
  void aRecordGivenAsSourceOverridesItsStaleClassFile() throws Exception {
    compileOptionalInner();
    List<Path> files = List.of(write("Inner", "record Inner" + REQUIRED), write("Outer", OUTER));
    javac(processor(false), List.of(), files);
    assertThat(scan("{\"b\":[]}")).startsWith("a: required");
  }

  @Test
  void aMisplacedAnnotationInAClassFileIsReportedWhereItsRecordIsUsed() throws Exception {
    Path inner = write("Inner", "record Inner(int a) { @At(\"x\") public int a() { return a; } }");
    javac(List.of(), List.of(), List.of(inner), "-proc:none");
    Files.delete(inner);
    List<Path> outer = List.of(write("Outer", OUTER));
    assertThatThrownBy(() -> javac(processor(false), List.of(), outer))
        .hasMessageContaining("Inner.a: @At is read from a record component only");
  }

  /** Gradle rebuilds another module only if a member that is not private has changed. */
  @Test
  void aComponentsAnnotationsShowOnItsAccessorAndItsConstructor() throws Exception {
    record Price(@At("net") @Default("1") @DecodeWith(Cents.class) int value) {}
    assertThat(Price.class.getMethod("value").getAnnotations()).hasSize(3);
    assertThat(Price.class.getDeclaredConstructor(int.class).getParameterAnnotations()[0])
        .containsExactlyInAnyOrder(Price.class.getRecordComponents()[0].getAnnotations());
  }

  private interface Cents extends Decoder<Integer> {}

  private void compileOptionalInner() throws IOException {
    javac(List.of(), List.of(), List.of(write("Inner", "record Inner" + OPTIONAL)), "-proc:none");
    Files.setLastModifiedTime(out.resolve("Inner.class"), FileTime.fromMillis(1_000_000));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(
        sources.resolve(name + ".java"),
        "import dev.fieldscan.*; import java.util.*; import org.jspecify.annotations.*; " + text);
  }

  /** Returns the record that the generated scanner reads, or the message of its error. */
  private String scan(String json) throws Exception {
    URL[] path = {out.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      var scanner = Json.scanner(loader.loadClass("Outer"));
      assertThat(scanner.getClass().getName()).isEqualTo("OuterScanner");
      return String.valueOf(scanner.scan(Json.view(json)));
    } catch (JsonException e) {
      return e.getMessage();
    }
  }

  private void javac(
      List<Processor> processors, List<String> classes, List<Path> files, String... options)
      throws IOException {
    String classPath = out + File.pathSeparator + CompilersTest.LIBRARIES;
    List<String> arguments = new ArrayList<>(List.of("-d", out.toString(), "-cp", classPath));
    arguments.addAll(List.of(options));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
      StringWriter printed = new StringWriter();
      var units = manager.getJavaFileObjectsFromPaths(files);
      var task = javac.getTask(printed, manager, null, arguments, classes, units);
      task.setProcessors(processors);
      assertThat(task.call()).as(printed::toString).isTrue();
    }
  }

  /** If wrapped, the processor gets an environment that is not javac's own, as under Gradle. */
  private static List<Processor> processor(boolean wrapped) {
    Processor processor = new ScanProcessor();
    if (!wrapped) {
      return List.of(processor);
    }
    return List.of(
        proxy(
            Processor.class,
            (self, method, arguments) -> {
              if (!method.getName().equals("init")) {
                return method.invoke(processor, arguments);
              }
              processor.init(
                  proxy(
                      ProcessingEnvironment.class,
                      (environment, getter, none) -> getter.invoke(arguments[0], none)));
              return null;
            }));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    ClassLoader loader = IncrementalBuildTest.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }
}
