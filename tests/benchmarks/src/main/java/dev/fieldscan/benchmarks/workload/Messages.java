package dev.fieldscan.benchmarks.workload;

import static dev.fieldscan.benchmarks.workload.Synthetic.pick;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generates compact, distinct messages, the same on every run. */
final class Messages {
  private static final List<String> WORDS =
      List.of(
          ("request completed upstream timeout cache miss user signed in retry scheduled payment"
                  + " declined queue drained")
              .split(" ", -1));
  private static final List<String> RUSSIAN_WORDS =
      List.of(
          ("заказ пришёл вовремя и в целой упаковке но курьер не позвонил качество хорошее цена"
                  + " выше чем на рынке размер подошёл буду брать ещё спасибо магазину")
              .split(" ", -1));
  private static final List<String> AUTHORS =
      List.of("Анна", "Борис", "Вера", "Дмитрий", "Екатерина", "Илья", "Ольга", "Фёдор");
  private static final List<String> CITIES =
      List.of("Москва", "Казань", "Нижний Новгород", "Омск", "Пермь", "Владивосток");
  private static final Instant FIRST_LOG = Instant.parse("2026-03-01T00:00:00Z");
  private static final long LOGGED_MILLIS = 28 * 24 * 3_600_000L;

  private Messages() {}

  /** Returns a service's log lines; a fifth of them end in a member that the others lack. */
  static List<String> logs(int count) {
    return generate(count, new Random(4), Messages::log);
  }

  /** Returns reviews, in which most bytes belong to characters of two bytes. */
  static List<String> cyrillicReviews(int count) {
    return generate(count, new Random(5), Messages::review);
  }

  /** Returns messages that share only the keys id, kind, count and attributes, in any order. */
  static List<String> withRandomKeys(int count) {
    return generate(count, new Random(6), Messages::randomlyKeyed);
  }

  /** Returns trades of 70 bytes. */
  static List<String> ticks(int count) {
    return generate(count, new Random(7), Messages::tick);
  }

  /** Returns vectors of 1,536 numbers with nine decimals. */
  static List<String> embeddings(int count) {
    return generate(count, new Random(8), Messages::embedding);
  }

  /** Returns requests to a language model: some 20 KB of conversation, and then the settings. */
  static List<String> chats(int count) {
    return generate(count, new Random(9), Messages::chat);
  }

  /** Returns the chunks of a streamed reply, with one word in each. */
  static List<String> chunks(int count) {
    return generate(count, new Random(10), Messages::chunk);
  }

  private static List<String> generate(int count, Random random, Function<Random, String> message) {
    return repeat(count, () -> message.apply(random));
  }

  private static String log(Random random) {
    int severity = random.nextInt(100);
    List<String> members =
        new ArrayList<>(
            List.of(
                text("timestamp", FIRST_LOG.plusMillis(random.nextLong(LOGGED_MILLIS)).toString()),
                text("level", severity < 90 ? "info" : severity < 97 ? "warn" : "error"),
                text("service", pick(random, List.of("checkout", "auth", "search-api"))),
                text("trace_id", hex(random) + hex(random)),
                text("message", String.join(" ", words(random, WORDS, 2, 9))),
                member(
                    "http",
                    object(
                        List.of(
                            text("method", random.nextBoolean() ? "GET" : "POST"),
                            text("path", "/v1/" + String.join("/", words(random, WORDS, 1, 3))),
                            member(
                                "status", pick(random, List.of("200", "200", "200", "404", "500"))),
                            member("bytes", random.nextInt(90_000))))),
                member(
                    "user",
                    object(
                        List.of(
                            member("id", random.nextInt(10_000_000)),
                            member("admin", random.nextInt(10) == 0)))),
                member(
                    "duration_ms",
                    Math.round(-5_000 * StrictMath.log(1 - random.nextDouble())) / 100.0),
                text("host", "node-" + random.nextInt(1, 41))));
    if (random.nextInt(5) == 0) {
      members.add(
          member(
              "tags", array(words(random, WORDS, 0, 3).stream().map(Messages::quoted).toList())));
    }
    return object(members);
  }

  private static String tick(Random random) {
    return object(
        List.of(
            text("e", "trade"),
            member("t", FIRST_LOG.toEpochMilli() + random.nextInt(100_000_000)),
            text("s", pick(random, List.of("ABC", "KLMN", "XYZW"))),
            member("p", random.nextInt(100, 90_000) / 100.0),
            member("q", random.nextInt(1, 5_000)),
            member("m", random.nextBoolean())));
  }

  private static String embedding(Random random) {
    Supplier<String> number =
        () -> BigDecimal.valueOf(Math.round(random.nextGaussian() * 3e7), 9).toPlainString();
    return object(
        List.of(
            text("object", "embedding"),
            member("index", random.nextInt(100)),
            member("embedding", array(repeat(1_536, number)))));
  }

  private static String chat(Random random) {
    List<String> turns = new ArrayList<>();
    for (int n = random.nextInt(3, 22); n > 0; n--) {
      String content = String.join("\\n\\n", repeat(random.nextInt(1, 9), () -> paragraph(random)));
      String role = turns.size() % 2 == 0 ? "user" : "assistant";
      turns.add(object(List.of(text("role", role), text("content", content))));
    }
    return object(
        List.of(
            member("messages", array(turns)),
            text("model", pick(random, List.of("small-2", "large-3"))),
            member("stream", random.nextBoolean())));
  }

  private static String paragraph(Random random) {
    List<String> rare = List.of("\\\"quoted\\\"", "it’s");
    Supplier<String> word = () -> pick(random, random.nextInt(76) == 0 ? rare : WORDS);
    return String.join(" ", repeat(random.nextInt(10, 81), word)) + ".";
  }

  private static String chunk(Random random) {
    String choice =
        object(
            List.of(
                member("index", 0),
                member("delta", object(List.of(text("content", " " + pick(random, WORDS))))),
                member("logprobs", "null"),
                member("finish_reason", "null")));
    return object(
        List.of(
            text("id", "reply-" + hex(random) + hex(random).substring(8)),
            text("object", "chunk"),
            member("created", FIRST_LOG.getEpochSecond() + random.nextInt(100_000)),
            text("model", "large-3"),
            member("choices", array(List.of(choice)))));
  }

  private static String review(Random random) {
    return object(
        List.of(
            member("id", random.nextInt(100_000_000)),
            text("author", pick(random, AUTHORS)),
            text("city", pick(random, CITIES)),
            text("title", String.join(" ", words(random, RUSSIAN_WORDS, 2, 4))),
            text("text", String.join(" ", words(random, RUSSIAN_WORDS, 8, 22))),
            member("verified", random.nextBoolean()),
            member("stars", random.nextInt(1, 6))));
  }

  private static String randomlyKeyed(Random random) {
    List<String> members = new ArrayList<>(randomMembers(random));
    members.add(member("attributes", object(randomMembers(random))));
    members.add(member("id", random.nextInt(100_000_000)));
    members.add(text("kind", pick(random, WORDS)));
    members.add(member("count", random.nextInt(1_000)));
    Collections.shuffle(members, random);
    return object(members);
  }

  private static List<String> randomMembers(Random random) {
    return repeat(random.nextInt(3, 9), () -> member(randomKey(random), randomValue(random)));
  }

  private static String randomKey(Random random) {
    char[] key = new char[random.nextInt(7, 15)];
    for (int i = 0; i < key.length; i++) {
      key[i] = (char) ('a' + random.nextInt(26));
    }
    return new String(key);
  }

  private static String randomValue(Random random) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> String.valueOf(random.nextInt(1_000_000));
      case 2 -> String.valueOf(random.nextInt(100_000) / 100.0);
      case 3 -> pick(random, List.of("true", "false", "null"));
      case 4 -> array(repeat(random.nextInt(4), () -> String.valueOf(random.nextInt(1_000))));
      default -> quoted(String.join(" ", words(random, WORDS, 1, 3)));
    };
  }

  private static List<String> words(Random random, List<String> words, int least, int most) {
    return repeat(random.nextInt(least, most + 1), () -> pick(random, words));
  }

  private static List<String> repeat(int times, Supplier<String> next) {
    return Stream.generate(next).limit(times).toList();
  }

  private static String hex(Random random) {
    return HexFormat.of().toHexDigits(random.nextLong());
  }

  private static String object(List<String> members) {
    return "{" + String.join(",", members) + "}";
  }

  private static String array(List<String> elements) {
    return "[" + String.join(",", elements) + "]";
  }

  private static String text(String key, String value) {
    return member(key, quoted(value));
  }

  private static String member(String key, Object json) {
    return quoted(key) + ":" + json;
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
