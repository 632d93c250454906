package dev.fieldscan.cli.model;

import dev.fieldscan.cli.model.Tree.Embedded;
import dev.fieldscan.cli.model.Tree.Numeral;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A way to write a tree as JSON.
 *
 * @param space follows each colon and comma within a line
 * @param ascii whether other characters are escaped
 * @param levels how many levels of containers put each child on a line of its own
 */
record Style(String space, boolean ascii, int levels, String indent, String lineEnd) {
  static final Style COMPACT = new Style("", false, 0, "", "");

  String write(Object value) {
    return write(value, 0);
  }

  String write(Object value, int depth) {
    if (value instanceof Embedded embedded) {
      return quote(COMPACT.write(embedded.json()) + "\n");
    } else if (value instanceof String text) {
      return quote(text);
    } else if (!(value instanceof Map || value instanceof List)) {
      return value instanceof Numeral number ? number.text() : String.valueOf(value);
    }
    String end = depth < levels ? lineEnd + indent.repeat(depth) : "";
    String start = depth < levels ? end + indent : "";
    var body =
        new StringJoiner("," + (depth < levels ? start : space), start, end).setEmptyValue("");
    for (var child : Tree.children(value).entrySet()) {
      String key = child.getKey() instanceof String name ? quote(name) + ":" + space : "";
      body.add(key + write(child.getValue(), depth + 1));
    }
    return value instanceof Map ? "{" + body + "}" : "[" + body + "]";
  }

  private String quote(String text) {
    var json = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        json.append('\\').append("\"\\nrt".charAt(escape));
      } else if (ascii && c > '~') {
        json.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
