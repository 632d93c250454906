package dev.fieldscan.benchmarks.report;

import java.util.List;
import java.util.Locale;

/** Draws ratios to the faster peer as an SVG bar chart, with a panel for each JDK. */
final class Chart {
  private static final int LABELS = 130;
  private static final int PANEL = 350;
  private static final int BARS = 300;
  private static final int TOP = 64;
  private static final int ROW = 19;
  private static final int BAR = 13;
  private static final String AHEAD = "#1b5e9e";
  private static final String BEHIND = "#e69f00";

  /** One road's ratio. */
  record Bar(String label, double ratio) {
    /** Returns the label up to its colon. What follows may differ between panels. */
    String name() {
      return label.split(":", -1)[0];
    }
  }

  /** One JDK's rows; all panels have the same names. */
  record Panel(String title, List<Bar> rows) {}

  private final StringBuilder svg = new StringBuilder();
  private final List<Panel> panels;
  private final int largest;
  private final int bottom;

  private Chart(List<Panel> panels) {
    this.panels = panels;
    this.largest =
        (int)
            Math.ceil(
                panels.stream()
                    .flatMap(panel -> panel.rows().stream())
                    .mapToDouble(Bar::ratio)
                    .reduce(1, Math::max));
    this.bottom = TOP + ROW * panels.get(0).rows().size();
  }

  static String draw(List<Panel> panels) {
    return new Chart(panels).draw();
  }

  private String draw() {
    String title = "Fieldscan's speed as a multiple of the faster of fastjson2 and wast";
    int width = LABELS + PANEL * Math.max(2, panels.size());
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='12' fill='#222' role='img'>",
        width, bottom + 48);
    add("<title>%s</title>", title);
    add("<rect width='%d' height='%d' fill='#fff'/>", width, bottom + 48);
    add("<text x='12' y='24' font-size='15' font-weight='bold'>%s</text>", title);
    List<Bar> rows = panels.get(0).rows();
    for (int row = 0; row < rows.size(); row++) {
      add(
          "<text x='%d' y='%d' text-anchor='end' font-weight='%s'>%s</text>",
          LABELS - 8,
          TOP + row * ROW + 14,
          row == rows.size() - 1 ? "bold" : "normal",
          rows.get(row).name());
    }
    for (int i = 0; i < panels.size(); i++) {
      panel(panels.get(i), LABELS + i * PANEL);
    }
    add("</svg>");
    return svg.toString();
  }

  private void panel(Panel panel, int left) {
    add("<text x='%d' y='%d' font-weight='bold'>%s</text>", left, TOP - 10, panel.title());
    for (int tick = 0; tick <= largest; tick++) {
      double x = left + length(tick);
      add(
          "<path d='M%.1f %dV%d' stroke='%s'/>",
          x, TOP - 2, bottom + 2, tick == 1 ? "#555" : "#e4e4e4");
      add("<text x='%.1f' y='%d' text-anchor='middle'>%d×</text>", x, bottom + 17, tick);
    }
    for (int row = 0; row < panel.rows().size(); row++) {
      Bar bar = panel.rows().get(row);
      bar(left, TOP + row * ROW + 3, bar.ratio());
      if (!bar.label().equals(bar.name())) {
        add("<text x='%d' y='%d' font-size='11'>%s</text>", left, bottom + 36, bar.label());
      }
    }
  }

  /** A short bar's figure goes past the line at 1, so that the line never strikes it out. */
  private void bar(int left, int y, double ratio) {
    add(
        "<rect x='%d' y='%d' width='%.1f' height='%d' fill='%s'/>",
        left, y, length(ratio), BAR, ratio < 1 ? BEHIND : AHEAD);
    add(
        "<text x='%.1f' y='%d' font-size='10'>%.2f</text>",
        left + length(Math.max(ratio, 1)) + 4, y + BAR - 2, ratio);
  }

  private double length(double ratio) {
    return ratio * BARS / largest;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be one more dependency.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
