package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.RAW;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class LinesTest {
  private static final Field<Integer> ID = Field.of("id", INT);
  private static final JsonScanner<Integer> IDS = Json.compile(ID).map(row -> row.get(ID));

  private final List<JsonException> bad = new ArrayList<>();

  @ParameterizedTest
  @EnumSource
  void anyLineEndWillDoAndBlankLinesAndMarksArePassedOver(InputKind kind) {
    String text = "\n{\"id\":1}\r\n \t\r\n{\"id\":2}\r{\"id\":3}\n\uFEFF{\"id\":4}\n\n {\"id\":5} ";
    assertThat(IDS.lines(kind.view(text)).toList()).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void anEmptyInputHasNoLinesAndAMarkTakesNoColumn() {
    assertThat(IDS.lines(Json.view("")).toList()).isEmpty();
    assertThat(IDS.lines(Json.view("\uFEFF{}"), bad::add).toList()).isEmpty();
    assertThat(bad)
        .extracting(JsonException::offset, JsonException::column)
        .containsExactly(tuple(3L, 1L));
  }

  @ParameterizedTest
  @EnumSource
  void eachBadLineIsReportedOnceAndSparesItsNeighboursEvenIfTrusted(InputKind kind) {
    List<String> faults =
        List.of(
            "{\"id\":12",
            "{\"id\":1,\"x\":\"cut",
            "{\"id\":1,\"x\":[{\"y\":\"\\",
            "{\"id\":1}{\"id\":2}",
            "{\"id\":1},",
            "{\"x\":1}",
            "{\"id\":\"é\"}",
            "null",
            "]",
            "{\"id\":1,\"x\":" + "[".repeat(1001) + "]".repeat(1001) + "}");
    StringBuilder text = new StringBuilder();
    faults.forEach(fault -> text.append("{\"id\":7}\r\n").append(fault).append("\n"));
    for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.TRUSTED)) {
      bad.clear();
      JsonView view = kind.view(text + "{\"id\":7}").with(options);
      assertThat(IDS.lines(view, bad::add).toList()).hasSize(faults.size() + 1).containsOnly(7);
      assertThat(bad)
          .extracting(JsonException::line)
          .containsExactly(2L, 4L, 6L, 8L, 10L, 12L, 14L, 16L, 18L, 20L);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*MARK.*")
  void withoutAHandlerTheFirstBadLineEndsTheStream(InputKind kind) {
    Iterator<Integer> ids =
        IDS.lines(kind.view("{\"id\":1}\n\n{\"é\":0,\"id\":x}\n{\"id\":2}")).iterator();
    assertThat(ids.next()).isEqualTo(1);
    JsonException e = catchThrowableOfType(JsonSyntaxException.class, ids::next);
    assertThat(List.of(e.line(), e.column(), e.offset())).containsExactly(3L, 13L, 23L);
    assertThat(e.excerpt()).startsWith("{\"é\":0,\"id\":x}\n");
    assertThatThrownBy(ids::hasNext).isSameAs(e);
  }

  @ParameterizedTest
  @EnumSource(names = {"STREAM", "SHORT_READS", "READER", "FILE"})
  void aLineMayTakeTheLimitButNotAByteMore(InputKind kind) {
    String text =
        padded(1, 100)
            + "\r\n"
            + padded(2, 101)
            + "\r\n"
            + padded(3, 200_000)
            + "\r\n{}\n"
            + padded(5, 20);
    JsonView view = kind.view(text).with(JsonOptions.STRICT.withMaxValueBytes(100));
    assertThat(IDS.lines(view, bad::add).toList()).containsExactly(1, 5);
    assertThat(bad)
        .extracting(Object::getClass, JsonException::line)
        .containsExactly(
            tuple(JsonLimitException.class, 2L),
            tuple(JsonLimitException.class, 3L),
            tuple(MissingFieldException.class, 4L));
    assertThat(bad.get(0)).hasMessageContaining("withMaxValueBytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[{\"id\":1},{\"id\":2}]", "[\n{\"id\":1}\n]", "{\"id\":1},\n{\"id\":2}"})
  void anArrayPointsToEach(String text) {
    assertThatThrownBy(() -> IDS.lines(Json.view(text)).toList()).hasMessageContaining(" each");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\n  \"id\": 1\n}", "{\"id\":1} {\"id\":2}"})
  void anotherLayoutPointsToSequence(String text) {
    assertThatThrownBy(() -> IDS.lines(Json.view(text)).toList())
        .hasMessageContainingAll("the end of the line", "with sequence");
  }

  @Test
  void badBytesSpoilOneLineAndAreNamedByTheirCharset() {
    byte[] bytes = "{\"id\":1,\"x\":\"é\"}\n{\"id\":2}".getBytes(ISO_8859_1);
    JsonView ascii = Json.view(bytes).with(JsonOptions.STRICT.withCharset(US_ASCII));
    assertThat(IDS.lines(ascii, bad::add).toList()).containsExactly(2);
    assertThat(bad.get(0)).hasMessageContaining("US-ASCII");
  }

  @Test
  void aLineOfCommentIsBlankWhereCommentsAreAllowed() {
    JsonView view =
        Json.view("// ids\n{\"id\":1} // one\n/* open\n{\"id\":2}").with(JsonOptions.LENIENT);
    assertThat(IDS.lines(view, bad::add).toList()).containsExactly(1, 2);
    assertThat(bad).extracting(JsonException::line).containsExactly(3L);
  }

  @Test
  void anErrorFromFurtherDownTheStreamIsNotABadLine() {
    assertThatThrownBy(
            () ->
                IDS.lines(Json.view("{\"id\":1}"), bad::add)
                    .forEach(id -> IDS.scan(Json.view("{}"))))
        .isInstanceOf(MissingFieldException.class);
    assertThat(bad).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAY", "DIRECT_BUFFER", "UTF_16LE", "FILE"})
  void viewsOfALineOutliveItAndShareOnlyTheCallersArray(InputKind kind) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      lines.add(padded(i, 60));
    }
    byte[] bytes = String.join("\n", lines).getBytes(UTF_8);
    JsonScanner<JsonView> tails = JsonReader::tail;
    List<JsonView> raws = Json.scanner(RAW).lines(kind.view(bytes)).toList();
    assertThat(raws).map(JsonView::toString).isEqualTo(lines);
    assertThat(tails.lines(kind.view(bytes)).toList()).map(JsonView::toString).isEqualTo(lines);
    bytes[2] = '!';
    assertThat(raws.get(0).toString().contains("!")).isEqualTo(kind == InputKind.ARRAY);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {"ONE_BYTE_READS", ".*MARK.*"})
  void inParallelOrderAndPositionsAreThoseOfTheFile(InputKind kind) {
    var random = new SplittableRandom(5);
    var text = new StringBuilder();
    List<Integer> good = new ArrayList<>();
    List<List<Long>> places = new ArrayList<>();
    for (int line = 1; line <= 4000; line++) {
      int choice = random.nextInt(40);
      if (choice == 0) {
        places.add(List.of((long) line, (long) text.length()));
        text.append("{}");
      } else if (choice == 1) {
        text.append(' ');
      } else {
        good.add(line);
        text.append(padded(line, choice == 2 ? 3000 : 20 + choice));
      }
      text.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    }
    assertThat(IDS.lines(kind.view(text.toString()), bad::add).parallel().toList()).isEqualTo(good);
    bad.sort(Comparator.comparingLong(JsonException::line));
    assertThat(bad).map(e -> List.of(e.line(), e.offset())).isEqualTo(places);

    bad.clear();
    List<Integer> backwards = new ArrayList<>();
    int parts =
        readBackwards(IDS.lines(kind.view(text.toString()), bad::add).spliterator(), backwards);
    assertThat(backwards).isEqualTo(good);
    bad.sort(Comparator.comparingLong(JsonException::line));
    assertThat(bad).map(e -> List.of(e.line(), e.offset())).isEqualTo(places);
    boolean splits =
        kind.isUtf8()
            && !List.of(InputKind.STREAM, InputKind.SHORT_READS, InputKind.READER).contains(kind);
    assertThat(parts > 100).as("is split").isEqualTo(splits);
  }

  @Test
  void aLongLastLineDoesNotPreventASplit() {
    String text = "{\"id\":1}\r\n".repeat(1000) + padded(2, 100_000);
    List<Integer> ids = new ArrayList<>();
    assertThat(readBackwards(IDS.lines(Json.view(text)).spliterator(), ids)).isGreaterThan(5);
    assertThat(ids).hasSize(1001).endsWith(1, 2);
  }

  @Test
  void aParallelStreamFailsWithItsBadLine() {
    String good = "{\"id\":1}\n".repeat(20_000);
    JsonView view = InputKind.FILE.view(good + "{}\n" + good);
    assertThatThrownBy(() -> IDS.lines(view).parallel().toList())
        .isInstanceOf(MissingFieldException.class)
        .hasMessageContaining("line 20001,");
  }

  @Test
  void aCutOffCharacterDoesNotTakeTheLineEndWithIt() {
    String text = "{\"id\":1}\n{\"s\":\"?\n{\"id\":3}\n{}\n{\"id\":5}";
    byte[] utf16 = text.getBytes(UTF_16BE);
    utf16[2 * text.indexOf('?')] = (byte) 0xD8;
    byte[] eucJp = text.getBytes(US_ASCII);
    eucJp[text.indexOf('?')] = (byte) 0xB0;
    JsonOptions japanese = JsonOptions.STRICT.withCharset(Charset.forName("EUC-JP"));
    for (JsonView view : List.of(Json.view(utf16), Json.view(eucJp).with(japanese))) {
      bad.clear();
      assertThat(IDS.lines(view, bad::add).toList()).containsExactly(1, 3, 5);
      assertThat(bad).extracting(JsonException::line).containsExactly(2L, 4L);
      assertThat(bad.get(0).advice()).contains("withCharset").doesNotContain("1252");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0{\"id\":1}", "{\0", "{\0\"id\":1}", "\0"})
  void aStrayZeroAtTheStartSpoilsOneLine(String first) {
    JsonView view = Json.view((first + "\n{\"id\":2}\n{\"id\":3}").getBytes(UTF_8));
    assertThat(IDS.lines(view, bad::add).toList()).containsExactly(2, 3);
    assertThat(bad).extracting(JsonException::line).containsExactly(1L);
  }

  @Test
  void theErrorOfADecodersOwnScanIsPlacedOnItsLine() {
    Decoder<Integer> again = reader -> Json.get(reader.nextRaw(), "id", INT);
    String text = "{\"id\":1}\n\n{}\n";
    assertThat(Json.scanner(again).lines(Json.view(text), bad::add).toList()).containsExactly(1);
    Json.scanner(again).feeder(JsonOptions.STRICT, id -> {}, bad::add).feed(text.getBytes(UTF_8));
    assertThat(bad).extracting(JsonException::line).containsExactly(3L, 3L);
    assertThat(bad.get(0)).hasCauseInstanceOf(MissingFieldException.class);
  }

  @Test
  void readsTheCorpusAsJacksonDoes() throws IOException {
    Path file = SharedData.path("corpus/amazon_cellphones.ndjson");
    Field<String> brand = Field.of("[1]", Decoders.STRING);
    var jackson = new JsonMapper();
    assertThat(
            Json.compile(brand)
                .lines(Json.view(file))
                .parallel()
                .map(row -> row.get(brand))
                .toList())
        .isEqualTo(
            Files.readAllLines(file).stream()
                .map(l -> jackson.readTree(l).get(1).asString())
                .toList());
  }

  /** Splits as far as it goes, reads the last part first, and returns the number of parts. */
  private static int readBackwards(Spliterator<Integer> part, List<Integer> all) {
    Spliterator<Integer> firstHalf = part.trySplit();
    if (firstHalf != null) {
      return readBackwards(part, all) + readBackwards(firstHalf, all);
    }
    List<Integer> own = new ArrayList<>();
    part.forEachRemaining(own::add);
    all.addAll(0, own);
    return 1;
  }

  private static String padded(int id, int length) {
    String start = "{\"id\":" + id + ",\"x\":\"";
    return start + "a".repeat(length - start.length() - 2) + "\"}";
  }
}
