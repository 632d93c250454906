package dev.fieldscan.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the README and the docs; {@code -Dpage=reader} picks pages by a part of their name. */
class PagesTest {
  static Stream<Path> pages() {
    return Stream.of(Path.of(""), Path.of("docs"))
        .flatMap(folder -> Repository.files(folder, ".md"))
        .filter(file -> file.toString().contains(System.getProperty("page", "")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeDoesWhatThePageShows(Path file, @TempDir Path folder) throws Exception {
    Page page = Page.ofMarkdown(Repository.read(file));
    assertThat(PageCheck.codeFaults(page, folder)).as("%s", file).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path file) {
    Page page = Page.ofMarkdown(Repository.read(file));
    assertThat(PageCheck.brokenLinks(page, file)).as("%s", file).isEmpty();
  }
}
