package dev.fieldscan.conformance.learning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.ShortReads;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Some messages, and how they reach a scanner. There are too few for a fresh one to learn from.
 *
 * @param mostRead the most bytes that a {@code SHORT_READS} stream gives at once
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trial(Call call, InputKind kind, int mostRead, JsonOptions options, byte[] json) {
  /** What is asked of the scanner. */
  enum Call {
    SCAN,
    READER,
    LIST,
    EACH,
    LINES,
    SEQUENCE
  }

  private static final List<InputKind> KINDS =
      List.of(
          InputKind.ARRAY,
          InputKind.ARRAY,
          InputKind.SLICE,
          InputKind.SLICE,
          InputKind.STREAM,
          InputKind.SHORT_READS,
          InputKind.SHORT_READS);

  /** The size of a stream's first window. */
  private static final int WINDOW = 4096;

  private static final ThreadLocal<List<String>> EVENTS = ThreadLocal.withInitial(ArrayList::new);

  /** Draws a call, an input kind and options, and takes the messages that they need. */
  public static Trial draw(Random random, Supplier<byte[]> messages) {
    Call call = random.nextInt(3) == 0 ? Call.SCAN : pick(random, List.of(Call.values()));
    InputKind kind = pick(random, KINDS);
    List<String> some =
        Stream.generate(messages)
            .limit(call == Call.SCAN ? 1 : 1 + random.nextInt(3))
            .map(message -> new String(message, ISO_8859_1))
            .toList();
    String text =
        switch (call) {
          case SCAN -> some.get(0) + pick(random, List.of("", "", "", "", "", "\n", " x"));
          case READER, LIST -> "[" + String.join(",", some) + "]";
          case EACH -> "{\"rows\":[" + String.join(", ", some) + "],\"more\":1}";
          case LINES ->
              String.join(
                  pick(random, List.of("\n", "\r\n")),
                  some.stream().map(m -> m.replace('\n', ' ').replace('\r', ' ')).toList());
          case SEQUENCE -> String.join(pick(random, List.of("", " ", "\n")), some);
        };
    if (kind == InputKind.STREAM && random.nextBoolean()) {
      text = " ".repeat(WINDOW - random.nextInt(1 + Math.min(WINDOW, text.length()))) + text;
    }
    int mostRead = pick(random, List.of(9, 100, 700, 3000));
    return new Trial(call, kind, mostRead, options(random), text.getBytes(ISO_8859_1));
  }

  /** Draws one scan of a view of any kind, half of the time under the default options. */
  static Trial drawScanOfView(Random random, Supplier<byte[]> messages) {
    String before = pick(random, List.of("", "", "", "", "", "", " \n", "\u00ef\u00bb\u00bf"));
    String after = pick(random, List.of("", "", "", "", "", "", "", "\n", "\r\n ", " x"));
    byte[] json = (before + new String(messages.get(), ISO_8859_1) + after).getBytes(ISO_8859_1);
    InputKind kind =
        pick(
            random,
            InputKind.carrying(json).stream()
                .filter(each -> each.isUtf8() || random.nextInt(4) == 0)
                .toList());
    JsonOptions options = random.nextBoolean() ? JsonOptions.STRICT : options(random);
    return new Trial(Call.SCAN, kind, pick(random, List.of(100, 700, 3000)), options, json);
  }

  private static JsonOptions options(Random random) {
    JsonOptions options =
        random.nextBoolean()
            ? pick(random, Expectation.OPTIONS)
            : pick(random, List.of(JsonOptions.STRICT, JsonOptions.TRUSTED, JsonOptions.LENIENT));
    return switch (random.nextInt(20)) {
      case 0, 1 -> options.withMaxDepth(1 + random.nextInt(20));
      case 2 -> options.withMaxDepth(pick(random, List.of(41, 42, 43, 44, Integer.MAX_VALUE)));
      case 3, 4 -> options.withMaxValueBytes(1 + random.nextInt(pick(random, List.of(130, 2000))));
      case 5 -> options.withMaxNumberLength(1 + random.nextInt(45));
      case 6, 7 -> options.withMaxValueBytes(60 + random.nextInt(100));
      case 8 -> options.withExtensions(pick(random, List.of(JsonOptions.Extension.values())));
      default -> options;
    };
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Has a scanner meet enough of a family that it follows shapes, whether it checks or trusts. */
  public static void warmUp(JsonScanner<?> scanner, List<byte[]> messages) {
    for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.TRUSTED)) {
      for (int i = 0; i < 100; i++) {
        // A low limit on numbers keeps a record from being matched whole, so its members are met.
        JsonOptions each = i % 4 == 0 ? options : options.withMaxNumberLength(31);
        new Trial(Call.SCAN, InputKind.ARRAY, 0, each, messages.get(i % messages.size()))
            .run(scanner);
      }
    }
  }

  /** Adds an event to those of the trial that this thread runs, and returns it. */
  static String note(String event) {
    EVENTS.get().add(event);
    return event;
  }

  /** Returns all that a user could see, in order: callbacks, values, errors and offsets. */
  public List<String> run(JsonScanner<?> scanner) {
    JsonView view =
        (kind == InputKind.SHORT_READS
                ? JsonView.of(new ShortReads(json, mostRead))
                : kind.view(json))
            .with(options);
    EVENTS.get().clear();
    Consumer<Object> results = value -> note("value " + value);
    try {
      switch (call) {
        case SCAN -> results.accept(scanner.scan(view));
        case READER -> scanElements(view.reader(), scanner, results);
        case LIST -> results.accept(Json.get(view, "", scanner.list()));
        case EACH -> scanner.each(view, "rows[*]").forEach(results);
        case LINES -> scanner.lines(view, Trial::noteError).forEach(results);
        case SEQUENCE -> scanner.sequence(view).forEach(results);
      }
    } catch (JsonException e) {
      noteError(e);
    } catch (Orders.Objection e) {
      note("error of the user's: " + e.getMessage());
    }
    return List.copyOf(EVENTS.get());
  }

  private static void scanElements(
      JsonReader reader, JsonScanner<?> scanner, Consumer<Object> results) {
    reader.beginArray();
    while (reader.hasNext()) {
      try {
        results.accept(scanner.scan(reader));
      } catch (FieldException e) {
        noteError(e);
      }
      note("left at " + reader.offset() + ", " + reader.path() + ", depth " + reader.depth());
    }
    reader.endArray();
  }

  private static void noteError(JsonException e) {
    note(
        "error %s: %s; path %s, offset %d, %d:%d"
            .formatted(
                e.getClass().getSimpleName(),
                e.getMessage(),
                e.path(),
                e.offset(),
                e.line(),
                e.column()));
    note("excerpt " + e.excerpt() + ", cause " + e.getCause());
    for (Throwable suppressed : e.getSuppressed()) {
      note("suppressed:");
      noteError((JsonException) suppressed);
    }
  }

  @Override
  public String toString() {
    return "%s of %s (reads of %d) under %s:%n%s"
        .formatted(call, kind, mostRead, options, new String(json, UTF_8));
  }
}
