package dev.fieldscan.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the scanners that each release generated, and runs them on today's library. */
class ReleasedScannersTest {
  private static final Map<String, JsonOptions> PRESETS =
      Map.of(
          "STRICT", JsonOptions.STRICT,
          "TRUSTED", JsonOptions.TRUSTED,
          "LENIENT", JsonOptions.LENIENT);

  /** Each case is repeated until its scanner has long since learned the document's shape. */
  private static final int RUNS = 50;

  @TestFactory
  List<DynamicTest> giveTheDocumentedValuesAndErrors(@TempDir Path out) throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      ClassLoader classes = compile(release, out.resolve(release.toString()));
      for (String line : release.read("cases.txt").lines().toList()) {
        if (!line.isBlank() && !line.startsWith("#")) {
          tests.add(dynamicTest(release + " " + line, () -> check(classes, line.split(" \\| "))));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(ClassLoader classes, String[] columns) throws Exception {
    Class<?> record = classes.loadClass("released." + columns[0]);
    JsonScanner<?> scanner = Json.scanner(record);
    assertThat(scanner.getClass().getName()).isEqualTo(record.getName() + "Scanner");
    String json = columns[2];
    for (String preset : columns[1].replace("ALL", "STRICT TRUSTED LENIENT").split(" ")) {
      for (int run = 0; run < RUNS; run++) {
        JsonView stream = Json.view(new ByteArrayInputStream(json.getBytes(UTF_8)));
        for (JsonView view : List.of(Json.view(json), stream)) {
          assertThat(outcome(scanner, view.with(PRESETS.get(preset))))
              .as("%s of %s under %s, run %d", columns[0], json, preset, run)
              .isEqualTo(columns[3]);
        }
      }
    }
  }

  private static String outcome(JsonScanner<?> scanner, JsonView view) {
    try {
      return String.valueOf(scanner.scan(view));
    } catch (JsonException e) {
      return e.getClass().getSimpleName() + " at " + (e.path().isEmpty() ? "the root" : e.path());
    }
  }

  private static ClassLoader compile(Release release, Path out) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", out.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(release.sources());
    StringWriter printed = new StringWriter();
    PrintWriter writer = new PrintWriter(printed);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as(printed.toString()).isZero();
    return new URLClassLoader(new URL[] {out.toUri().toURL()}, Json.class.getClassLoader());
  }
}
