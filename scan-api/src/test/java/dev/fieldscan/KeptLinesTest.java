package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeptLinesTest {
  private final Map<Long, byte[]> kept = new TreeMap<>();

  @ParameterizedTest
  @EnumSource
  void eachBadLineIsKeptWholeInSequenceAndInParallel(InputKind kind) {
    List<String> faults = List.of(" \"é€😀\"\t", "{\"a\":", "1 2", "\uFEFFnull", "x".repeat(5000));
    var text = new StringBuilder();
    List<Integer> good = new ArrayList<>();
    Map<Long, String> bad = new TreeMap<>();
    for (int line = 1; line <= 700; line++) {
      text.append(line == 1 ? "" : List.of("\n", "\r\n", "\r").get(line % 3));
      if (line % 7 == 0) {
        bad.put((long) line, faults.get(line % 5));
        text.append(faults.get(line % 5));
      } else {
        good.add(line);
        text.append(line);
      }
    }
    for (boolean parallel : List.of(false, true)) {
      kept.clear();
      Stream<Integer> numbers = numbers(kind.view(text.toString()));
      assertThat((parallel ? numbers.parallel() : numbers).toList()).isEqualTo(good);
      assertThat(kept.keySet()).isEqualTo(bad.keySet());
      bad.forEach((line, fault) -> assertThat(kept.get(line)).isEqualTo(fault.getBytes(UTF_8)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STREAM", "SHORT_READS", "READER", "FILE"})
  void anOversizedLineIsCutAtTheLimit(InputKind kind) {
    String line = "abcdefghij".repeat(30_000);
    String text = "1\n" + line + "\r\n2\n" + line.substring(0, 101) + "\n3\n" + line;
    for (boolean parallel : List.of(false, true)) {
      kept.clear();
      Stream<Integer> numbers =
          numbers(kind.view(text).with(JsonOptions.STRICT.withMaxValueBytes(100)));
      assertThat((parallel ? numbers.parallel() : numbers).toList()).containsExactly(1, 2, 3);
      assertThat(kept).containsOnlyKeys(2L, 4L, 6L);
      assertThat(kept.values())
          .map(bytes -> new String(bytes, UTF_8))
          .containsOnly(line.substring(0, 100));
    }
  }

  @Test
  void invalidBytesAreKeptAsTheyCame() {
    byte[] bytes = "1\n\"café\"\n2".getBytes(ISO_8859_1);
    for (InputKind kind : InputKind.carrying(bytes)) {
      kept.clear();
      assertThat(numbers(kind.view(bytes)).toList()).containsExactly(1, 2);
      assertThat(kept.get(2L)).isEqualTo("\"café\"".getBytes(ISO_8859_1));
    }
  }

  @Test
  void aLineInMemoryIsCopiedWholeWhateverTheLimit() {
    byte[] bytes = "x".repeat(200).getBytes(UTF_8);
    assertThat(numbers(Json.view(bytes).with(JsonOptions.STRICT.withMaxValueBytes(100)))).isEmpty();
    assertThat(kept.get(1L)).isEqualTo(bytes).isNotSameAs(bytes);
  }

  private Stream<Integer> numbers(JsonView view) {
    return Json.scanner(INT)
        .linesKeepingBad(view, (e, line) -> assertThat(kept.put(e.line(), line)).isNull());
  }
}
