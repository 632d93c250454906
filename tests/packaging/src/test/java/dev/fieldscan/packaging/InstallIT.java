package dev.fieldscan.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Installs a copy of the sources into a throwaway repository, and uses it from another project. */
class InstallIT {
  private static final Path ROOT = Path.of(System.getProperty("fieldscan.test.root"));
  private static final String VERSION = System.getProperty("fieldscan.test.version");
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  private static final List<String> CLASS_PATH =
      List.of("-cp", "target/classes" + File.pathSeparator + "target/lib/*", "app.Main");
  private static final List<String> MODULE_PATH =
      List.of("-p", "target/classes" + File.pathSeparator + "target/lib", "-m", "app/app.Main");

  private static Sandbox sandbox;
  private static Path plainApp;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    sandbox = new Sandbox(folder);
    installFreshCopy();
    plainApp = copyOfApp();
    Files.delete(plainApp.resolve("src/main/java/module-info.java"));
    sandbox.maven(JDK, plainApp, "compile");
  }

  @Test
  void runsOnTheClassPath() throws Exception {
    assertThat(sandbox.java(JDK, plainApp, CLASS_PATH)).isEqualTo(outputWith("word"));
  }

  @Test
  void compilesWithoutWarningsAndRunsAsAModule() throws Exception {
    Path app = copyOfApp();
    sandbox.maven(JDK, app, "compile");
    assertThat(sandbox.java(JDK, app, MODULE_PATH)).isEqualTo(outputWith("word"));
  }

  @Test
  void aModuleWithoutTheProcessorPassesEveryLintCheck() throws Exception {
    Path app = copyOfApp();
    Path sources = app.resolve("src/main/java");
    replace(sources.resolve("app/Main.java"), "OrderScanner.INSTANCE", "Json.scanner(Order.class)");
    replace(sources.resolve("module-info.java"), "}", "opens app to dev.fieldscan; }");
    sandbox.maven(JDK, app, "compile", "-Dlint=all", "-Dmaven.compiler.proc=none");
    assertThat(sandbox.java(JDK, app, MODULE_PATH)).isEqualTo(outputWith("word"));
  }

  @Test
  void theFlagAloneTurnsVectorsOnInANewerJdk() throws Exception {
    String home = System.getProperty("fieldscan.test.vectorJdk");
    assumeTrue(home != null, "set fieldscan.test.vectorJdk to the home of JDK 21 or later");
    Path jdk = Path.of(home);
    Path app = copyOfApp();
    sandbox.maven(jdk, app, "compile");

    assertThat(sandbox.java(jdk, app, MODULE_PATH)).isEqualTo(outputWith("word"));
    assertThat(sandbox.java(jdk, app, withVectors(MODULE_PATH))).isEqualTo(outputWith("vector"));
    assertThat(sandbox.java(jdk, plainApp, withVectors(CLASS_PATH)))
        .isEqualTo(outputWith("vector"));
  }

  @Test
  void bringsOnlyTheRuntimeAndFastDoubleParser() {
    assertThat(plainApp.resolve("target/lib").toFile().list())
        .containsExactlyInAnyOrder("scan-api.jar", "scan-runtime.jar", "fastdoubleparser.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "scan-api, dev/fieldscan/Json",
    "scan-runtime, dev/fieldscan/reader/JsonReader",
    "codegen, dev/fieldscan/codegen/ScanProcessor"
  })
  void comesWithSourcesAndJavadoc(String artifact, String type) throws IOException {
    assertThat(entries(installed(artifact, "-sources.jar"))).contains(type + ".java");
    assertThat(entries(installed(artifact, "-javadoc.jar")))
        .anyMatch(name -> name.endsWith(type + ".html"));
  }

  @Test
  void aSecondBuildElsewhereGivesTheSameBytes(@TempDir Path kept) throws Exception {
    var jars = new ArrayList<Path>();
    for (String artifact : List.of("scan-api", "scan-runtime", "codegen")) {
      for (String suffix : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        Path jar = installed(artifact, suffix);
        Files.move(jar, kept.resolve(jar.getFileName()));
        jars.add(jar);
      }
    }
    installFreshCopy();
    assertThat(jars)
        .allSatisfy(jar -> assertThat(jar).hasSameBinaryContentAs(kept.resolve(jar.getFileName())));
  }

  /** Runs the command that the README gives. */
  private static void installFreshCopy() throws Exception {
    sandbox.maven(
        JDK, sandbox.copy(ROOT), "install", "-DskipTests", "-pl", "scan-api,codegen", "-am");
  }

  private static Path copyOfApp() throws IOException {
    return sandbox.copy(ROOT.resolve("tests/packaging/src/consumer"));
  }

  private static void replace(Path file, String text, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replace(text, replacement));
  }

  private static Path installed(String artifact, String suffix) {
    return sandbox
        .repository()
        .resolve(Path.of("dev", "fieldscan", artifact, VERSION, artifact + "-" + VERSION + suffix));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<String> withVectors(List<String> arguments) {
    var all = new ArrayList<>(List.of("--add-modules", "jdk.incubator.vector"));
    all.addAll(arguments);
    return all;
  }

  private static List<String> outputWith(String kernel) {
    String order = "Order[id=7, prices=[1.5E-30], coupon=Optional.empty]";
    return List.of("7", order, kernel);
  }
}
