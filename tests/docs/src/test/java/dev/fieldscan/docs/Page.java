package dev.fieldscan.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** What can be checked of a Markdown file, or of the Javadoc of a source file. */
record Page(List<Block> blocks, List<String> links, List<String> anchors) {
  private static final Parser MARKDOWN =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
  private static final Pattern JAVADOC_CODE = Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>");

  static Page ofMarkdown(String markdown) {
    var page = new Page(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    MARKDOWN.parse(markdown).accept(page.new Collector());
    return page;
  }

  static Page ofJavadoc(String source) {
    List<Block> blocks =
        JAVADOC_CODE
            .matcher(source)
            .results()
            .map(
                code ->
                    new Block(
                        (int) source.substring(0, code.start()).lines().count(),
                        List.of("java"),
                        code.group(1).replaceAll("(?m)^ *\\* ?", "").replace("&#64;", "@")))
            .toList();
    return new Page(blocks, List.of(), List.of());
  }

  private final class Collector extends AbstractVisitor {
    @Override
    public void visit(FencedCodeBlock code) {
      int line = code.getSourceSpans().get(0).getLineIndex() + 1;
      blocks.add(new Block(line, List.of(code.getInfo().split(" +")), code.getLiteral()));
    }

    @Override
    public void visit(Link link) {
      links.add(link.getDestination());
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      links.add(image.getDestination());
    }

    @Override
    public void visit(Heading heading) {
      String title = TextContentRenderer.builder().build().render(heading).strip();
      anchors.add(title.toLowerCase(Locale.ROOT).replaceAll("[^\\w\\- ]", "").replace(' ', '-'));
    }
  }
}
