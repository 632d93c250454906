package dev.fieldscan;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.placed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderFailuresTest {
  private static final Decoder<Integer> PARSED = reader -> Integer.parseInt(reader.nextString());
  private static final Field<Integer> N = Field.of("n", PARSED);
  private static final JsonScanner<Integer> SCANNER = Json.compile(N).map(row -> row.get(N));
  private static final String LINES = "{'n':'1'}\n{'n':'x'}\n{'n':'3'}\n";

  private static String describe(JsonException e) {
    return placed(e) + " " + e.getCause().getClass().getSimpleName();
  }

  @Test
  void aDecodersExceptionMakesItsLineBad() {
    assertEquals(
        "[1, Incompatible n 2:6 NumberFormatException, 3]",
        logged(
            LINES,
            (view, log) -> SCANNER.lines(view, e -> log.add(describe(e))).forEach(log::add)));
  }

  @Test
  void aDecodersExceptionMakesItsFedRecordBad() {
    List<Object> log = new ArrayList<>();
    JsonFeeder feeder = SCANNER.feeder(STRICT, log::add, e -> log.add(describe(e)));
    feeder.feed(quoted(LINES).getBytes(UTF_8));
    feeder.end();
    assertEquals("[1, Incompatible n 2:6 NumberFormatException, 3]", log.toString());
  }

  @Test
  void withoutAHandlerItPassesUnchanged() {
    assertThrows(
        NumberFormatException.class, () -> SCANNER.lines(Json.view(quoted(LINES))).toList());
    JsonFeeder feeder = SCANNER.feeder(STRICT, n -> {});
    assertThrows(NumberFormatException.class, () -> feeder.feed(quoted(LINES).getBytes(UTF_8)));
  }

  @Test
  void anErrorOfInputOrOutputEndsTheStream() {
    Decoder<Integer> failing =
        reader -> {
          throw new UncheckedIOException(new IOException("disk"));
        };
    assertThrows(
        UncheckedIOException.class,
        () -> Json.scanner(failing).lines(Json.view("1\n2"), e -> {}).toList());
  }

  @Test
  void anErrorOfADecodersOwnScanGetsTheLineAfterAUnionHasRetried() {
    Decoder<Object> second = reader -> Json.get(Json.view(reader.nextString()), "", INT);
    JsonScanner<Object> scanner =
        Json.scanner(union(BOOLEAN.map(b -> b), reader -> reader.nextInt(), second));
    assertEquals(
        "[1, 3]",
        logged(
            "1\n\n'{'",
            (view, log) -> scanner.lines(view, e -> log.add(e.line())).forEach(log::add)));
  }
}
