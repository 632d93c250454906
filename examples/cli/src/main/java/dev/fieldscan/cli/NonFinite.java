package dev.fieldscan.cli;

import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonObject;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** NaN and the infinities, which {@code --lenient} lets in but the output has no numbers for. */
final class NonFinite {
  private NonFinite() {}

  static boolean isSpelledBy(String number) {
    return Character.isLetter(number.charAt(number.length() - 1));
  }

  /** Returns the value with each of them turned into a string. */
  static JsonValue quoted(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      for (Map.Entry<String, JsonValue> member : object.members().entrySet()) {
        members.put(member.getKey(), quoted(member.getValue()));
      }
      return JsonValue.of(members);
    }
    if (value instanceof JsonArray array) {
      List<JsonValue> elements = new ArrayList<>();
      for (JsonValue element : array.elements()) {
        elements.add(quoted(element));
      }
      return JsonValue.of(elements);
    }
    return value instanceof JsonNumber number && isSpelledBy(number.text())
        ? new JsonString(number.text())
        : value;
  }
}
