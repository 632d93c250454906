package dev.fieldscan.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page that is wrong must fail its check. */
class PageCheckTest {
  @TempDir Path folder;

  @Test
  void outputBelongsToTheBlockBeforeIt() throws Exception {
    String page =
        """
        ```java
        record Point(int x) {}
        var point = new Point(1);
        System.out.println(point);
        ```
        ```output
        Point[x=1]
        ```
        ```java continued
        System.out.println(point.x());
        ```
        ```output
        2
        ```
        """;
    assertThat(faults(page)).containsExactly("line 12: the code printed\n1\n");
  }

  @Test
  void codeMustCompile() {
    assertThatThrownBy(() -> faults("```java\nint x = \"1\";\n```"))
        .hasMessageContaining("does not compile");
  }

  @ParameterizedTest
  @CsvSource({
    "dev.fieldscan.reader.JsonView, JsonView.class",
    "static dev.fieldscan.Decoders.INT, INT",
    "static dev.fieldscan.Json.path, path()",
    "java.util.List, List.of()"
  })
  void anImportMustBeShownBeforeItsUse(String name, String expression) throws Exception {
    String imports = "```java\nimport " + name + ";\n```\n";
    String use = "```java\nObject value = " + expression + ";\n```\n";
    assertThat(faults(imports + use)).isEmpty();
    assertThatThrownBy(() -> faults(use)).hasMessageContaining("cannot find symbol");
    assertThatThrownBy(() -> faults(use + imports)).hasMessageContaining("cannot find symbol");
  }

  @Test
  void codeMustNotThrow() {
    assertThatThrownBy(() -> faults("text\n```java\njava.util.List.of().get(0);\n```"))
        .hasMessage("the block at line 2 threw");
  }

  @Test
  void quotedLinesMustStandInTheFileInOrder() throws Exception {
    Path file = Files.writeString(folder.resolve("steps.txt"), "first\n  second\n  third\n");
    String page =
        """
        ```text file=%1$s
        first
        // ...
        third
        ```
        ```text file=%1$s
        third
        // ...
        first
        ```
        """;
    assertThat(faults(page.formatted(file)))
        .containsExactly("line 6: these lines are not in " + file);
  }

  @Test
  void linksNeedTheirFileAndHeading() {
    Page page = Page.ofMarkdown("[a](pom.xml) [b](nothing.md) [c](#fieldscan) [d](#nothing)");
    assertThat(PageCheck.brokenLinks(page, Path.of("README.md")))
        .containsExactly("nothing.md", "#nothing");
  }

  private List<String> faults(String markdown) throws Exception {
    return PageCheck.codeFaults(
        Page.ofMarkdown(markdown), Files.createTempDirectory(folder, "page"));
  }
}
