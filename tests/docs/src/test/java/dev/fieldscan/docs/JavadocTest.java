package dev.fieldscan.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JavadocTest {
  /** What an example may use without declaring it. */
  private static final String GIVEN =
      """
      static byte[] bytes;
      static String text, json;
      static InputStream in;
      static OutputStream out;
      static Path file;
      static ByteBuffer chunk;
      static JsonView view;
      static JsonReader reader;
      """;

  private static final String JDK_PACKAGES =
      "io math nio nio.channels nio.charset nio.file time time.format util util.function"
          + " util.stream";

  private static final Block TWEET =
      new Block(0, List.of("java"), "@Scan record Tweet(long id, String text) {}");

  static Stream<Path> sourcesWithExamples() {
    return Repository.exportedPackages().values().stream()
        .flatMap(folder -> Repository.files(folder, ".java"))
        .filter(file -> !examples(file).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("sourcesWithExamples")
  void examplesCompile(Path file, @TempDir Path folder) {
    List<Block> blocks =
        Stream.concat(Stream.of(impliedImports()), withTweet(examples(file)).stream()).toList();
    assertThatCode(() -> Program.compile(blocks, GIVEN, folder))
        .as("%s", file)
        .doesNotThrowAnyException();
  }

  private static List<Block> examples(Path file) {
    return Page.ofJavadoc(Repository.read(file)).blocks();
  }

  /** Unlike a page of the manual, a Javadoc example does not show its imports. */
  private static Block impliedImports() {
    Stream<String> jdk = Stream.of(JDK_PACKAGES.split(" ")).map(name -> "java." + name);
    String packages =
        Stream.concat(jdk, Repository.exportedPackages().keySet().stream())
            .map(name -> "import " + name + ".*;\n")
            .collect(joining());
    String members =
        """
        import static dev.fieldscan.Decoders.*;
        import static dev.fieldscan.Json.path;
        import static java.nio.charset.StandardCharsets.*;
        import org.jspecify.annotations.Nullable;
        """;
    return new Block(0, List.of("java"), packages + members);
  }

  private static List<Block> withTweet(List<Block> blocks) {
    boolean used = blocks.stream().anyMatch(block -> block.text().contains("Tweet"));
    boolean declared = blocks.stream().anyMatch(block -> block.text().contains("record Tweet("));
    return used && !declared ? Stream.concat(Stream.of(TWEET), blocks.stream()).toList() : blocks;
  }
}
