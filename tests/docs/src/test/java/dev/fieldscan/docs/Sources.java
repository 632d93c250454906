package dev.fieldscan.docs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the Java blocks of a page into compilation units. Imports, types and static members that
 * start in column 0 belong to the page. The remaining statements become {@code Snippets.run}, which
 * reports the line of each block to a listener before it runs the block. No library or JDK type is
 * imported unless a block imports it.
 */
final class Sources {
  static final String PACKAGE = "page";
  static final String MAIN = "Snippets";

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?m)^(?:import |static |@\\w|(?:(?:public|final|sealed|abstract) )*"
              + "(?:record|class|interface|enum) )");
  private static final Pattern TYPE_NAME =
      Pattern.compile("^[^{=]*?\\b(?:record|class|interface|enum) (\\w+)");
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'"
              + "|//[^\\n]*|/\\*.*?\\*/");

  private final StringBuilder imports = new StringBuilder();
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder statements = new StringBuilder();
  private final Map<String, String> types = new LinkedHashMap<>();

  private Sources() {}

  /** Returns the source of each class by its simple name. */
  static Map<String, String> of(List<Block> blocks, String inherited) {
    var sources = new Sources();
    blocks.stream().filter(Block::isProgram).forEach(sources::add);
    return sources.units(inherited);
  }

  private void add(Block block) {
    statements.append(block.isContinued() ? "" : "} {\n");
    statements.append("blockStarts.accept(").append(block.line()).append(");\n");
    String text = block.text();
    String code =
        LITERAL_OR_COMMENT.matcher(text).replaceAll(found -> "_".repeat(found.group().length()));
    Matcher declaration = DECLARATION.matcher(code);
    int from = 0;
    while (declaration.find(from)) {
      int start = declaration.start();
      statements.append(text, from, start);
      from = endOfDeclaration(code, start);
      declare(text.substring(start, from) + "\n", code.substring(start, from));
    }
    statements.append(text, from, text.length()).append('\n');
  }

  private void declare(String text, String code) {
    Matcher type = TYPE_NAME.matcher(code.replaceAll("\\([^()]*\\)", ""));
    if (code.startsWith("import ")) {
      imports.append(text);
    } else if (code.startsWith("static ") || !type.find()) {
      members.append(text);
    } else if (types.put(type.group(1), text) != null) {
      throw new AssertionError("the page declares " + type.group(1) + " twice");
    }
  }

  /** A declaration ends at a semicolon or a closing brace that is outside all brackets. */
  private static int endOfDeclaration(String code, int start) {
    int depth = 0;
    for (int i = start; i < code.length(); i++) {
      char c = code.charAt(i);
      if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth--;
      }
      if (depth == 0 && (c == ';' || (c == '}' && !code.startsWith(";", i + 1)))) {
        return i + 1;
      }
    }
    return code.length();
  }

  private Map<String, String> units(String inherited) {
    String header =
        "package %1$s;\nimport static %1$s.%2$s.*;\n%3$s".formatted(PACKAGE, MAIN, imports);
    var units = new LinkedHashMap<String, String>();
    types.forEach((name, type) -> units.put(name, header + type));
    units.put(
        MAIN,
        """
        %s
        class Given { %s }
        public final class %s extends Given {
        %s
        public static void run(java.util.function.IntConsumer blockStarts) throws Exception { {
        %s
        } } }
        """
            .formatted(header, inherited, MAIN, members, statements));
    return units;
  }
}
