package dev.fieldscan.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Finds where a page says something other than the code does. CONTRIBUTING.md has the rules. */
final class PageCheck {
  private PageCheck() {}

  /** Compiles and runs the page's code in an empty folder, and returns each mismatch. */
  static List<String> codeFaults(Page page, Path folder)
      throws IOException, ReflectiveOperationException {
    compileBeforeEachImport(page.blocks(), folder);
    NavigableMap<Integer, String> printed = Program.compile(page.blocks(), "", folder).run();
    var faults = new ArrayList<String>();
    for (Block block : page.blocks()) {
      String place = "line " + block.line() + ": ";
      if (block.is("output")) {
        Map.Entry<Integer, String> output = printed.lowerEntry(block.line());
        if (output == null) {
          faults.add(place + "no Java block stands before this output");
        } else if (!output.getValue().lines().toList().equals(block.text().lines().toList())) {
          faults.add(place + "the code printed\n" + output.getValue());
        }
      }
      block
          .setting("file")
          .filter(file -> !quotes(block, Repository.read(Path.of(file))))
          .ifPresent(file -> faults.add(place + "these lines are not in " + file));
    }
    return faults;
  }

  /** A page is compiled as a whole, where a later block's import would hide a missing one. */
  private static void compileBeforeEachImport(List<Block> blocks, Path folder) throws IOException {
    for (int i = 0; i < blocks.size(); i++) {
      List<Block> before = blocks.subList(0, i);
      if (blocks.get(i).hasImports() && before.stream().anyMatch(Block::isProgram)) {
        Program.compile(before, "", Files.createDirectory(folder.resolve("before-" + i)));
      }
    }
  }

  /** Returns the relative links that lead to no file, or to no heading of a page. */
  static List<String> brokenLinks(Page page, Path file) {
    return page.links().stream()
        .filter(link -> !link.contains("://") && !resolves(link, file))
        .toList();
  }

  private static boolean resolves(String link, Path from) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || Page.ofMarkdown(Repository.read(target)).anchors().contains(parts[1]));
  }

  private static boolean quotes(Block block, String source) {
    String lines = withoutLayout(source);
    int from = 0;
    for (String part : block.text().split("(?m)^ *(// \\.\\.\\.|<!-- \\.\\.\\. -->)$")) {
      String run = withoutLayout(part);
      from = lines.indexOf(run, from);
      if (from < 0) {
        return false;
      }
      from += run.length() - 1;
    }
    return true;
  }

  private static String withoutLayout(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip() + "\n")
        .collect(joining("", "\n", ""));
  }
}
