package dev.fieldscan.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.palantir.javapoet.JavaFile;
import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.testing.Sweeps;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Builds and runs the project in {@code src/test/project} as its author would. The javac is that of
 * the JDK which runs the tests.
 */
class CompilersTest {
  private static final Path PROJECT = Path.of("src/test/project");
  static final String LIBRARIES =
      locations(Json.class, JsonReader.class, JavaDoubleParser.class, Nullable.class);
  private static final String PROCESSOR =
      LIBRARIES + File.pathSeparator + locations(ScanProcessor.class, JavaFile.class);
  private static final String ORDER =
      "Order[id=7, city=null, notes=[a, null], items=[Item[sku=x, count=1]],"
          + " payment=Card[last4=1234], state=OPEN]";

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void javacBuildsTheProjectWithoutWarnings(boolean modular) throws IOException {
    javac(
        sources(PROJECT, modular), modular ? "-p" : "-cp", LIBRARIES, "-processorpath", PROCESSOR);
    assertThat(main(modular)).containsExactly("OrderScanner", ORDER);
  }

  @Test
  void ecjBuildsTheProjectOnTheClassPath() throws IOException {
    Sweeps.assumeFull();
    assertThat(ecj(sources(PROJECT, false), "-cp", LIBRARIES, "-warn:-warningToken")).isEmpty();
    assertThat(main(false)).containsExactly("OrderScanner", ORDER);
  }

  /** ecj compiles what any processor writes outside the module, so it takes a second run. */
  @Test
  void ecjBuildsTheProjectAsAModule(@TempDir Path scratch) throws IOException {
    Sweeps.assumeFull();
    String jars = asJars(scratch);
    List<String> sources = new ArrayList<>(sources(PROJECT, true));
    ecj(sources, "-cp", scratch.toString(), "-p", jars, "-proc:only");
    sources.addAll(sources(out, true));
    assertThat(ecj(sources, "-cp", scratch.toString(), "-p", jars, "-proc:none", "-nowarn"))
        .isEmpty();
    assertThat(main(true)).containsExactly("OrderScanner", ORDER);
  }

  @Test
  void withoutTheProcessorAModuleHasToOpenItsRecords() throws IOException {
    javac(sources(PROJECT, true), "-p", LIBRARIES, "-proc:none");
    assertThat(main(true))
        .containsExactly(
            "Order.items: reflection cannot reach Item; add 'opens shop to dev.fieldscan;' to"
                + " module shop, or use the INSTANCE of the scanner that @Scan generates");
    assertThat(main(true, "--add-opens", "shop/shop=dev.fieldscan")).endsWith(ORDER);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRecordMeansTheSameInAClassFile(boolean modular, @TempDir Path app) throws IOException {
    String option = modular ? "-p" : "-cp";
    javac(sources(PROJECT, modular), option, LIBRARIES, "-proc:none");
    Files.writeString(
        app.resolve("module-info.java"), "module app { requires shop; requires dev.fieldscan; }");
    Files.writeString(
        app.resolve("Main.java"),
        """
        package app;
        @dev.fieldscan.Scan record Main(shop.Address to) {
          public static void main(String[] args) {
            var json = dev.fieldscan.Json.view("{\\"to\\":{\\"lines\\":[null]}}");
            System.out.println(MainScanner.INSTANCE.scan(json));
          }
        }""");
    String path = out + File.pathSeparator + LIBRARIES;
    javac(sources(app, modular), option, path, "-processorpath", PROCESSOR, "-d", app + "/out");
    assertThat(java("-cp", app + "/out" + File.pathSeparator + path, "app.Main"))
        .containsExactly("Main[to=Address[city=null, lines=[null], floor=0]]");
  }

  private List<String> main(boolean modular, String... options) throws IOException {
    String path = out + File.pathSeparator + LIBRARIES;
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        modular ? List.of("-p", path, "-m", "shop/shop.Main") : List.of("-cp", path, "shop.Main"));
    return java(arguments.toArray(String[]::new));
  }

  private void javac(List<String> sources, String... options) {
    List<String> arguments = new ArrayList<>(List.of("-Xlint:all,-processing", "-Werror"));
    arguments.addAll(List.of("-d", out.toString()));
    arguments.addAll(List.of(options));
    arguments.addAll(sources);
    tool("javac", arguments.toArray(String[]::new));
  }

  private List<String> ecj(List<String> sources, String... options) throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(
        List.of("-cp", locations(BatchCompiler.class) + File.pathSeparator + PROCESSOR));
    arguments.addAll(List.of("org.eclipse.jdt.internal.compiler.batch.Main", "-17"));
    arguments.addAll(List.of("-processor", ScanProcessor.class.getName()));
    arguments.addAll(List.of("-s", out.toString(), "-d", out.toString()));
    arguments.addAll(List.of(options));
    arguments.addAll(sources);
    return java(arguments.toArray(String[]::new));
  }

  /** Returns what a new JVM prints. */
  private static List<String> java(String... arguments) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder builder = new ProcessBuilder(java.toString(), "-XX:TieredStopAtLevel=1");
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  private static void tool(String name, String... arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter writer = new PrintWriter(printed);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(printed.toString()).isZero();
  }

  /** ecj finds no module in a directory of classes. */
  private static String asJars(Path directory) {
    List<String> jars = new ArrayList<>();
    for (String library : LIBRARIES.split(File.pathSeparator)) {
      String jar = library.endsWith(".jar") ? library : directory + "/" + jars.size() + ".jar";
      if (!jar.equals(library)) {
        tool("jar", "cf", jar, "-C", library, ".");
      }
      jars.add(jar);
    }
    return String.join(File.pathSeparator, jars);
  }

  private static List<String> sources(Path root, boolean modular) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".java") && (modular || !name.contains("module-info")))
          .sorted()
          .toList();
    }
  }

  private static String locations(Class<?>... types) {
    return Stream.of(types).map(CompilersTest::location).collect(joining(File.pathSeparator));
  }

  private static String location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
