package dev.fieldscan.cli.model;

import static dev.fieldscan.cli.model.Documents.pick;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A random command line, an input for it with some bad lines, and the output that is due. */
public final class Sample {
  private static final String INDENTED = "an indented document";
  private static final List<String> PREFIXES =
      List.of(
          "2026-03-01T12:00:00.123456789Z stdout F ",
          "Mar  1 12:00:00 hôte app[12]: ",
          "[pod/web-1] ",
          "7\t",
          "it's 5\" ",
          "");

  public final StringBuilder input = new StringBuilder();

  /** What must be printed. */
  public final StringBuilder output = new StringBuilder();

  /** The cases that this sample has met. */
  public final Set<String> met = new HashSet<>();

  /**
   * If the run ends with a fault, the further rows of its document that may be printed; else null.
   */
  public String optionalOutput;

  private final Random random;
  private final Options options;
  private final Style style;
  private final boolean skips;

  /**
   * Draws an input of about that many characters. Without {@code --skip-bad}, most inputs have no
   * fault, and the others only in their last third, when the scanners are warm.
   */
  public Sample(Random random, List<String> flags, int size) {
    this.random = random;
    options = new Options(random, flags);
    skips = options.has("--skip-bad");
    String lineEnd = pick(random, List.of("\n", "\n", "\r\n"));
    style = new Style(random.nextBoolean() ? "" : " ", random.nextInt(3) == 0, 0, "", lineEnd);
    output.append(Rows.header(options));
    var documents = new Documents(random);
    int faultsFrom = skips ? 0 : random.nextInt(3) == 0 ? size * 2 / 3 : Integer.MAX_VALUE;
    boolean isLarge = size > 1_000_000;
    int oddFrom = skips ? 1 : random.nextBoolean() || isLarge ? size * 2 / 3 : 0;
    int rarity = isLarge ? 2 : pick(random, List.of(2, 5, 30));
    // Some options suit hardly any document. After a few tries the fault is taken.
    for (int tries = 0; input.length() < size && tries < 40; tries++) {
      boolean isOdd = input.length() >= oddFrom && random.nextInt(rarity) == 0;
      if (add(documents.next(), input.length() >= faultsFrom || tries > 10, isOdd)) {
        tries = 0;
      }
    }
    if (random.nextBoolean() && !input.isEmpty()) {
      input.setLength(input.length() - lineEnd.length());
    }
  }

  public List<String> args() {
    return options.args;
  }

  /** Adds the document, an odd one damaged or indented, and returns whether it could be used. */
  private boolean add(Object document, boolean mayFail, boolean isOdd) {
    boolean isPrefixed = options.has("--prefixed");
    String prefix = isPrefixed ? pick(random, PREFIXES) : "";
    // Under --trusted, damage may go unnoticed.
    boolean damages = isOdd && mayFail && !options.has("--trusted") && random.nextInt(3) == 0;
    Style layout = style;
    if (isOdd && !damages && (skips || (!isPrefixed && options.edits.isEmpty()))) {
      String indent = pick(random, List.of("", "  ", "\t"));
      layout =
          new Style(
              " ", style.ascii(), pick(random, List.of(1, 2, 2, 2, 3, 9)), indent, style.lineEnd());
    }
    var rows = new Rows(options, document, layout, prefix);
    if (!rows.isSpecified || (rows.beforeFault >= 0 && !mayFail)) {
      return false;
    }
    String text = damages ? damage(layout.write(document)) : layout.write(document);
    text.lines().forEach(line -> input.append(prefix).append(line).append(style.lineEnd()));
    if (optionalOutput == null) {
      expect(rows, damages ? "a damaged line" : text.contains("\n") ? INDENTED : "a line");
    }
    return true;
  }

  private void expect(Rows rows, String kind) {
    boolean isBad = kind.equals(INDENTED) ? skips : !kind.equals("a line");
    int due = isBad ? 0 : rows.beforeFault;
    met.addAll(rows.met);
    met.add(kind + (due < 0 ? " read" : skips ? " skipped" : " at fault"));
    if (due < 0) {
      output.append(rows.text);
    } else if (!skips) {
      output.append(rows.text, 0, due);
      optionalOutput = rows.text.substring(due);
    }
  }

  /** Unless lines are skipped, the cut is inside a key, so the next line cannot continue it. */
  private String damage(String line) {
    int cut = line.offsetByCodePoints(0, 1 + random.nextInt(line.codePointCount(1, line.length())));
    if (!skips) {
      return line.substring(0, Math.max(line.lastIndexOf("\"id\"", cut), 1)) + "\"i";
    }
    int opening = line.lastIndexOf(pick(random, List.of("[", "{", ",", ":")), cut - 1);
    return switch (random.nextInt(6)) {
      case 0 -> "panic: out of memory";
      case 1 -> line + " x";
      case 2, 3 -> line.substring(0, Math.max(opening, 0) + 1);
      default -> line.substring(0, cut);
    };
  }
}
