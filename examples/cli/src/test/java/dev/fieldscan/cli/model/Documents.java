package dev.fieldscan.cli.model;

import dev.fieldscan.cli.model.Tree.Embedded;
import dev.fieldscan.cli.model.Tree.Numeral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Draws similar documents. Nested records have the same fields as a document, so one set of paths
 * suits every row. Now and then a field is absent, null, of another kind or in another place.
 */
final class Documents {
  static final List<String> IDS =
      words("0 1 7 12 12.0 1e2 -3 500 9007199254740992 9007199254740993");
  static final List<String> NUMBERS =
      words("20 20.00 2e1 100 3 1.1 1.10 -0.5 0 -0 1E-2 12345678901234567890.5");
  static final List<String> STRINGS =
      words(
          "Kim kim Kim* x,y 007 1,200 20 true =1+1 -x a\"b a\\b a\tb a\r\nb {x} é \uFB01 😀 2026-01-05 ");
  static final List<String> TIMES =
      words(
          "2026-03-01T12:00:00Z 2026-03-01T14:00:00+02:00 2026-03-01T12:00:00.000Z"
              + " 2026-03-01T12:00:00.5Z 2026-02-28T23:30:00-13:00 2026-03-02T00:00:00+14:00"
              + " 2026-03-01T13:00:00 2026-03-01");

  private final Random random;
  private final double noise;
  private final List<String> keys = new ArrayList<>(words("id n s t ok v u tags log items by"));

  Documents(Random random) {
    this.random = random;
    noise = pick(random, List.of(0.0, 0.002, 0.02, 0.1));
    Collections.shuffle(keys, random);
  }

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Object next() {
    return object(keys, 2);
  }

  private Map<String, Object> object(List<String> names, int depth) {
    List<String> order = new ArrayList<>(names);
    if (random.nextDouble() < noise) {
      Collections.shuffle(order, random);
    }
    Map<String, Object> members = new LinkedHashMap<>();
    for (String key : order) {
      if (random.nextDouble() >= noise) {
        members.put(key, value(key, depth));
      }
    }
    return members;
  }

  private Object value(String key, int depth) {
    if (random.nextDouble() < noise) {
      return random.nextBoolean() ? null : key.equals("log") ? "plain text" : value("v", 0);
    }
    return switch (key) {
      case "id" -> new Numeral(pick(random, IDS));
      case "n" ->
          random.nextInt(4) == 0 ? pick(random, NUMBERS) : new Numeral(pick(random, NUMBERS));
      case "s" -> pick(random, STRINGS);
      case "t" -> pick(random, TIMES);
      case "ok" -> random.nextBoolean();
      case "v" -> value(pick(random, words("id n s t ok u tags")), 0);
      case "u" -> object(words("s n"), 0);
      case "log" -> new Embedded(object(words("n s tags"), 0));
      case "tags" -> array("s", random.nextInt(3), 0);
      case "items" -> array("record", random.nextInt(depth + 1), depth - 1);
      case "by" -> object(words("k é").subList(0, depth == 2 ? random.nextInt(3) : 0), 1);
      default -> object(keys, depth);
    };
  }

  private List<Object> array(String kind, int size, int depth) {
    List<Object> elements = new ArrayList<>();
    while (elements.size() < size) {
      elements.add(value(kind, depth));
    }
    return elements;
  }
}
