package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventsTest {
  private static final JsonScanner<String> TREES = Json.scanner(Decoders.TREE).map(String::valueOf);
  private static final JsonScanner<Integer> IDS = Json.scanner(Decoders.INT);
  private static final String BAD = "bad event";
  private static final String NO_STREAM = "no event stream";
  private static final List<String> LINES =
      List.of(
          ("data: {\"a\":\"é😀\"}~~|data:[1,2]~~|data:  12~~|data: \"x: y\"~~|data: [1,~data:2]~~"
                  + "|data: {~: c~id: 1~data~data: \"b\":[]}~~|data: 1~data: 2~~|data: {]~~|data: []~"
                  + "|data~|data:~|data: ~|~|~|:~|: é~|event: e~|id~|retry: 5~|Data: 1~| data: 1~"
                  + "|database: 1~|dat~|data : 1~|\uFEFFdata: 1~|data: [DONE]~~|data: \"a~data: b\"~~")
              .split("\\|"));

  private final List<Object> got = new ArrayList<>();

  @Test
  void randomStreamsCutAtEveryByteAgreeWithTheStandard() {
    Random random = new Random(1);
    for (int round = 0; round < 120; round++) {
      byte[] bytes = randomStream(random).getBytes(UTF_8);
      List<String> whole = model(bytes);
      for (int cut = 0; cut <= bytes.length; cut++) {
        byte[] head = Arrays.copyOf(bytes, cut);
        check(bytes, List.of(head, Arrays.copyOfRange(bytes, cut, bytes.length)), whole);
        check(head, List.of(head), model(head));
      }
      check(bytes, singleBytes(bytes), whole);
    }
  }

  @Test
  void aByteOrderMarkIsPassedOver() {
    String text = "\uFEFFdata: 1\n\ndata: 2\n\n";
    assertThat(IDS.events(Json.view(text))).containsExactly(1, 2);
    assertThat(IDS.events(Json.view(new StringReader(text)))).containsExactly(1, 2);
    assertThat(IDS.events(Json.view(text.getBytes(UTF_16LE)))).containsExactly(1, 2);
  }

  @Test
  void anEventWhoseLastByteIsACarriageReturnWaitsForNothing() {
    JsonFeeder feeder = IDS.eventFeeder(JsonOptions.STRICT, got::add);
    feeder.feed("data: 1\r\r");
    assertThat(got).containsExactly(1);
    feeder.feed("\ndata: 2\r");
    feeder.feed("\n");
    assertThat(got).containsExactly(1);
    feeder.feed("\r");
    assertThat(got).containsExactly(1, 2);
    assertThat(IDS.events(thenNoMoreReads("data: 1\r\r")).iterator().next()).isEqualTo(1);
  }

  @Test
  void doneEndsTheStream() {
    assertThat(IDS.events(thenNoMoreReads("data: 1\n\ndata: [DONE]\n\n")).toList())
        .containsExactly(1);
    JsonFeeder feeder = IDS.eventFeeder(JsonOptions.STRICT, got::add);
    feeder.feed("data: [DONE]\n\ndata: 2\n\n");
    feeder.feed("data: {");
    feeder.end();
    assertThat(got).isEmpty();
  }

  @Test
  void anErrorsBodyIsShownAndThrownPastTheHandler() {
    for (String body :
        List.of(
            "{\"error\":\"Slow down\"}", "{\n  \"error\": \"Slow down\"\n}\n", "Slow down\n\n")) {
      assertThatThrownBy(() -> IDS.events(Json.view(body), got::add).toList())
          .isInstanceOf(JsonSyntaxException.class)
          .hasMessageContaining("Slow down");
      JsonFeeder feeder = IDS.eventFeeder(JsonOptions.STRICT, got::add, got::add);
      singleBytes(body.getBytes(UTF_8)).forEach(feeder::feed);
      assertThatThrownBy(feeder::end).hasMessageContaining("Slow down");
    }
    assertThat(got).isEmpty();
  }

  @Test
  void theExcerptOfAnErrorsBodyCannotSteerATerminal() {
    JsonView body = Json.view("\033[31mno");
    assertThat(catchThrowableOfType(JsonException.class, () -> IDS.events(body).toList()).excerpt())
        .isEqualTo("\uFFFD[31mno\n^");
  }

  @Test
  void aBadEventGoesToTheHandlerAndTheNextIsRead() {
    String text = "data: 1\n\ndata: \"x\"\n\ndata: 2 3\n\ndata: 4\n\ndata: 5";
    assertThat(IDS.events(Json.view(text), got::add)).containsExactly(1, 4);
    assertThat(got).hasSize(3).first().isInstanceOf(FieldException.class);
    assertThat(((JsonSyntaxException) got.get(1)).isIncomplete()).isFalse();
    assertThat(((JsonSyntaxException) got.get(2)).isIncomplete()).isTrue();
    assertThatThrownBy(() -> IDS.events(Json.view(text)).toList())
        .isInstanceOf(FieldException.class);
  }

  @Test
  void aFaultInASecondDataLineIsPlacedInTheStream() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "data: 1~~id: 7~data: [1,~: note~data: 2, ?]~~".replace("~", end);
      byte[] bytes = text.getBytes(UTF_8);
      List<JsonException> errors = new ArrayList<>();
      TREES.events(Json.view(bytes), errors::add).forEach(got::add);
      TREES.events(Json.view(stream(singleBytes(bytes))), errors::add).forEach(got::add);
      singleBytes(bytes)
          .forEach(TREES.eventFeeder(JsonOptions.STRICT, got::add, errors::add)::feed);
      assertThat(errors)
          .map(e -> List.of(e.line(), e.column(), e.offset()))
          .isEqualTo(Collections.nCopies(3, List.of(6L, 10L, (long) text.indexOf('?'))));
    }
  }

  @Test
  void anEventPastTheLimitIsRefusedAndTheNextIsRead() {
    JsonOptions small = JsonOptions.STRICT.withMaxValueBytes(100);
    String fits = "\"" + "x".repeat(98) + "\"";
    String text =
        ("data: " + fits + "~~data: " + fits + " ~data: 1~~:" + "c".repeat(999) + "~data: 2~~")
            .replace("~", "\r\n");
    byte[] bytes = text.getBytes(UTF_8);
    Consumer<JsonException> handler = e -> got.add(e.getClass());
    List<Object> expected = List.of(fits, JsonLimitException.class, "2");
    for (List<byte[]> chunks : List.of(List.of(bytes), singleBytes(bytes))) {
      TREES.events(Json.view(stream(chunks)).with(small), handler).forEach(got::add);
      chunks.forEach(TREES.eventFeeder(small, got::add, handler)::feed);
    }
    TREES.events(Json.view(bytes).with(small), handler).forEach(got::add);
    assertThat(got)
        .isEqualTo(Collections.nCopies(5, expected).stream().flatMap(List::stream).toList());
  }

  @Test
  void anEndlessEventIsRefusedBeforeItEnds() {
    JsonOptions small = JsonOptions.STRICT.withMaxValueBytes(100);
    for (String text : List.of("data: \"" + "x".repeat(200), "data\n".repeat(200))) {
      JsonView view = thenNoMoreReads(text).with(small);
      assertThat(catchThrowableOfType(JsonLimitException.class, () -> IDS.events(view).toList()))
          .hasMessageContaining("withMaxValueBytes");
    }
  }

  @Test
  void aRawValueOutlivesItsEvent() {
    byte[] bytes = "data: [1]\n\ndata: [2,\ndata: 3]\n\ndata: [4,\ndata: 5]\n\n".getBytes(UTF_8);
    List<JsonView> raws =
        Json.scanner(Decoders.RAW).events(Json.view(stream(singleBytes(bytes)))).toList();
    assertThat(raws).map(JsonView::toString).containsExactly("[1]", "[2,\n3]", "[4,\n5]");
  }

  private static String randomStream(Random random) {
    var text = new StringBuilder(random.nextInt(4) == 0 ? "\uFEFF" : "");
    for (int count = random.nextInt(9); count > 0; count--) {
      for (char c : LINES.get(random.nextInt(LINES.size())).toCharArray()) {
        text.append(c == '~' ? List.of("\n", "\r", "\r\n").get(random.nextInt(3)) : c);
      }
    }
    return text.toString();
  }

  /** The HTML standard's steps on whole strings, and then Fieldscan's rules for the input's end. */
  private static List<String> model(byte[] bytes) {
    String text = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
    String[] lines = text.split("\r\n|\r|\n", -1);
    List<String> results = new ArrayList<>();
    var data = new StringBuilder();
    boolean known = false;
    String field = "";
    for (int i = 0; i < lines.length; i++) {
      String[] parts = lines[i].split(": ?", 2);
      field = parts[0];
      if (!lines[i].isEmpty()) {
        known |= List.of("", "data", "event", "id", "retry").contains(field);
        if (field.equals("data")) {
          data.append(parts.length > 1 ? parts[1] : "").append('\n');
        }
      } else if (i < lines.length - 1) {
        if (data.toString().strip().equals("[DONE]")) {
          return results;
        }
        if (!data.toString().isBlank()) {
          results.add(parse(data.toString()));
        }
        data.setLength(0);
      }
    }
    String rest = data.toString().strip();
    if (!known && !text.isBlank()) {
      results.add(NO_STREAM);
    } else if (rest.isEmpty() ? field.equals("data") : !rest.equals("[DONE]")) {
      results.add(rest.startsWith("{") || rest.startsWith("[") ? parse(rest) : BAD);
    }
    return results;
  }

  private static String parse(String data) {
    try {
      return TREES.scan(Json.view(" " + data));
    } catch (JsonSyntaxException e) {
      return BAD;
    }
  }

  private static void check(byte[] bytes, List<byte[]> chunks, List<String> expected) {
    List<String> results = new ArrayList<>();
    Consumer<JsonException> handler = e -> results.add(BAD);
    List<Runnable> ways =
        List.of(
            () -> TREES.events(Json.view(bytes), handler).forEach(results::add),
            () -> TREES.events(Json.view(stream(chunks)), handler).forEach(results::add),
            () -> {
              JsonFeeder feeder = TREES.eventFeeder(JsonOptions.STRICT, results::add, handler);
              chunks.forEach(feeder::feed);
              feeder.end();
            });
    for (Runnable way : ways) {
      results.clear();
      try {
        way.run();
      } catch (JsonSyntaxException e) {
        results.add(NO_STREAM);
      }
      assertThat(results)
          .as(
              () ->
                  "way %d, cut at %d: %s"
                      .formatted(
                          ways.indexOf(way),
                          chunks.get(0).length,
                          new String(bytes, UTF_8).replace("\r", "\\r").replace("\n", "\\n")))
          .isEqualTo(expected);
    }
  }

  private static List<byte[]> singleBytes(byte[] bytes) {
    return IntStream.range(0, bytes.length).mapToObj(i -> new byte[] {bytes[i]}).toList();
  }

  private static InputStream stream(List<byte[]> chunks) {
    return new SequenceInputStream(
        Collections.enumeration(chunks.stream().map(ByteArrayInputStream::new).toList()));
  }

  private static JsonView thenNoMoreReads(String text) {
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for more input");
          }
        };
    return Json.view(
        new SequenceInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)), stalled));
  }
}
