package dev.fieldscan.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts saved results into a Markdown page. The text between {@code <!-- result NAME -->} and {@code
 * <!-- end -->} becomes the file {@code NAME.md}, and stays as it is if there is no such file.
 */
public final class Page {
  private static final Pattern PLACE =
      Pattern.compile("<!-- result (\\S+) -->\n(.*?)<!-- end -->", Pattern.DOTALL);
  private static final Pattern ROADS = Pattern.compile("roads-jdk(\\d+)(-vector)?");

  private Page() {}

  /**
   * Updates a page, and draws the chart from the roads that the page then shows.
   *
   * @return the names of the places for which there was no result
   */
  public static List<String> update(Path page, Path chart, Path results) throws IOException {
    List<String> missing = new ArrayList<>();
    List<Chart.Panel> panels = new ArrayList<>();
    StringBuilder updated = new StringBuilder();
    Matcher place = PLACE.matcher(Files.readString(page));
    while (place.find()) {
      String name = place.group(1);
      Path file = results.resolve(name + ".md");
      String content = place.group(2);
      if (Files.exists(file)) {
        content = "\n" + Files.readString(file) + "\n";
      } else {
        missing.add(name);
      }
      place.appendReplacement(
          updated,
          Matcher.quoteReplacement("<!-- result " + name + " -->\n" + content + "<!-- end -->"));
      Matcher roads = ROADS.matcher(name);
      if (roads.matches() && !content.isBlank()) {
        String flags = roads.group(2) == null ? ", no flags" : " with vectors";
        panels.add(new Chart.Panel("JDK " + roads.group(1) + flags, bars(name, content)));
      }
    }
    if (panels.stream().map(p -> p.rows().stream().map(Chart.Bar::name).toList()).distinct().count()
        > 1) {
      throw new IllegalArgumentException("the saved tables do not all have the same roads");
    }
    Files.writeString(page, place.appendTail(updated));
    if (!panels.isEmpty()) {
      Files.writeString(chart, Chart.draw(panels));
    }
    return missing;
  }

  /** Takes the column of ratios, down to the geometric mean. */
  private static List<Chart.Bar> bars(String name, String markdown) {
    List<List<String>> table = Table.parse(markdown);
    int ratio = table.get(0).indexOf("ratio");
    if (ratio < 0) {
      throw new IllegalArgumentException(name + " has no column of ratios for the chart");
    }
    return table.subList(1, table.size() - 1).stream()
        .map(row -> new Chart.Bar(row.get(0), Double.parseDouble(row.get(ratio))))
        .toList();
  }
}
