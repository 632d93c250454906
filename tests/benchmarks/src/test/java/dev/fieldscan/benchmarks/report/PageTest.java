package dev.fieldscan.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PageTest {
  private static final String RATIOS =
      """
      | workload       | its MB/s | ratio | a-trusted |
      |----------------|---------:|------:|----------:|
      | small          |    1,200 |  0.50 |      2.00 |
      | large          |       30 |  2.00 |      8.00 |
      | geometric mean |          |  1.00 |      4.00 |
      | lowest         |          |  0.50 |      2.00 |
      """;

  @Test
  void aTableSumsUpItsRatios() {
    Table table = new Table(List.of("workload", "its MB/s", "ratio", "a-trusted"));
    table.add(List.of("small", 1_200L, 0.5, 2.0));
    table.add(List.of("large", 30L, 2.0, 8.0));
    table.addSummary();

    assertThat(table).hasToString(RATIOS);
  }

  @Test
  void resultsReplaceTheirPlacesAndAreDrawn(@TempDir Path folder) throws Exception {
    String kept = "<!-- result other -->\nkept\n<!-- end -->\nAfter.\n";
    Path page = folder.resolve("page.md");
    Path chart = folder.resolve("chart.svg");
    Files.writeString(page, "Before.\n<!-- result roads-jdk17 -->\nold\n<!-- end -->\n" + kept);
    Files.writeString(folder.resolve("roads-jdk17.md"), RATIOS);

    assertThat(Page.update(page, chart, folder)).containsExactly("other");

    assertThat(page)
        .hasContent(
            "Before.\n<!-- result roads-jdk17 -->\n\n" + RATIOS + "\n<!-- end -->\n" + kept);
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("JDK 17, no flags", "small", "geometric mean", "0.50", "2.00")
        .doesNotContain("lowest", "8.00");
  }

  @Test
  void eachJdkCanLeaveOtherRowsOutOfItsMean(@TempDir Path folder) throws Exception {
    Table table = new Table(List.of("workload", "ratio", "a-trusted"));
    table.add(List.of("small", 0.5, 2.0));
    table.add(List.of("large", 2.0, 8.0));
    table.addSummary("geometric mean: without small", "large"::equals);
    Path page = folder.resolve("page.md");
    Path chart = folder.resolve("chart.svg");
    Files.writeString(
        page,
        "<!-- result roads-jdk17 -->\n"
            + table
            + "<!-- end -->\n<!-- result roads-jdk25 -->\n"
            + RATIOS
            + "<!-- end -->\n");

    Page.update(page, chart, folder);

    assertThat(Table.parse(table.toString()))
        .endsWith(
            List.of("geometric mean: without small", "2.00", "8.00"),
            List.of("lowest", "0.50", "2.00"));
    assertThat(chart)
        .content(UTF_8)
        .contains(">geometric mean<", ">geometric mean: without small<");
  }
}
