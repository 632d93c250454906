package dev.fieldscan.benchmarks.workload;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Generates compact documents of the shapes that the corpus lacks, the same on every run. */
public final class Synthetic {
  private static final List<String> WORDS =
      List.of(
          ("the of and a to in that was it with for as on at by from harbour river morning letter"
                  + " window garden engine winter market bridge lantern orchard carried walked"
                  + " remembered answered quietly narrow distant ordinary afterwards")
              .split(" ", -1));

  /** What typeset prose has now and then: escapes, and characters of two and three bytes. */
  private static final List<String> RARE_WORDS =
      List.of("\\\"indeed\\\"", "end.\\n\\nThen", "café", "wasn’t", "—");

  private Synthetic() {}

  /** Returns articles with a body of about 4 KB between their id and their title. */
  static String articles(int count) {
    Random random = new Random(1);
    StringJoiner articles = new StringJoiner(",", "{\"articles\":[", "]}");
    for (int i = 0; i < count; i++) {
      articles.add(
          String.format(
              Locale.ROOT,
              "{\"id\":%d,\"body\":\"%s\",\"title\":\"%s\"}",
              100_000 + i,
              prose(random, 300 + random.nextInt(900)),
              prose(random, 3 + random.nextInt(6))));
    }
    return articles.toString();
  }

  /** Returns small objects of eight members, wanted and unwanted by turns. */
  static String items(int count) {
    Random random = new Random(2);
    StringJoiner items = new StringJoiner(",", "{\"items\":[", "]}");
    for (int i = 0; i < count; i++) {
      items.add(
          String.format(
              Locale.ROOT,
              "{\"id\":%d,\"sku\":\"%08x\",\"name\":\"%s\",\"price\":%.2f,\"quantity\":%d,"
                  + "\"shelf\":%d,\"active\":%b,\"colour\":\"%s\"}",
              random.nextInt(100_000_000),
              random.nextInt(),
              pick(random, WORDS) + " " + pick(random, WORDS),
              random.nextDouble() * 500,
              random.nextInt(1_000),
              random.nextInt(50),
              random.nextBoolean(),
              pick(random, WORDS)));
    }
    return items.toString();
  }

  /** Returns one object whose member {@code field<i>} is the integer {@code 1000 + i}. */
  public static String wideObject(int members) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    for (int i = 0; i < members; i++) {
      object.add("\"field" + i + "\":" + (1_000 + i));
    }
    return object.toString();
  }

  private static String prose(Random random, int words) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < words; i++) {
      text.add(pick(random, random.nextInt(50) == 0 ? RARE_WORDS : WORDS));
    }
    return text.toString();
  }

  static String pick(Random random, List<String> words) {
    return words.get(random.nextInt(words.size()));
  }
}
