package dev.fieldscan.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.codegen.ScanProcessor;
import dev.fieldscan.internal.binding.RecordScanners;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor and reflection warn alike of what only Jackson, Gson or Moshi would heed. */
class ForeignWarningsTest {
  private static final String SOURCE =
      """
      import com.fasterxml.jackson.annotation.*;
      import dev.fieldscan.*;

      @Scan
      record Shared(
          @com.squareup.moshi.Json(ignore = true) int hidden,
          java.util.List<Code> codes,
          Made made,
          Pet pet,
          @At("known") Code known,
          Tagged tagged) {
        enum Code { A; @JsonValue final int number = 1; }
        @com.google.gson.annotations.JsonAdapter(Object.class)
        enum Made { A; @JsonCreator static Made of(String text) { return A; } }
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface Pet {}
        record Cat(int lives) implements Pet {}
        @Scan(tag = "t") @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface Tagged {}
        @Tag("dog") record Dog(int legs) implements Tagged {}
      }
      """;

  @Test
  void eachAnnotationThatIsPassedOverIsNamed(@TempDir Path folder)
      throws IOException, ClassNotFoundException {
    List<String> warnings = compile(folder);
    assertThat(warnings)
        .satisfiesExactly(
            text -> assertThat(text).contains("hidden", "@Json(ignore = true)"),
            text -> assertThat(text).contains("codes", "@JsonValue"),
            text -> assertThat(text).contains("made", "@JsonAdapter"),
            text -> assertThat(text).contains("made", "@JsonCreator"),
            text -> assertThat(text).contains("pet", "@JsonTypeInfo", "@Scan(tag)"));

    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.fieldscan");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      RecordScanners.reflective(loader.loadClass("Shared"));
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).isEqualTo(warnings);
  }

  private static List<String> compile(Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Shared.java"), SOURCE);
    var compiler = ToolProvider.getSystemJavaCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      var task =
          compiler.getTask(
              null,
              files,
              diagnostics,
              List.of("-d", folder.toString()),
              null,
              files.getJavaFileObjects(source));
      task.setProcessors(List.of(new ScanProcessor()));
      assertThat(task.call()).as("%s", diagnostics.getDiagnostics()).isTrue();
    }
    return diagnostics.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
