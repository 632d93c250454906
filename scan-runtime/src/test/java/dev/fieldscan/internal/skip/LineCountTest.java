package dev.fieldscan.internal.skip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineCountTest {
  @Test
  void linesAndCharactersAreCountedAsByTheJdk() {
    var random = new Random(5);
    String[] pieces = {"\r", "\r\n", "\t", "\n", "a", "some text ", "é", "Ċ", "č", "日", "😀"};
    for (int round = 0; round < 4000; round++) {
      var text = new StringBuilder();
      for (int i = random.nextInt(round % 9 == 0 ? 3000 : 40); i > 0; i--) {
        text.append(pieces[random.nextInt(round % 5, pieces.length)]);
      }
      agreeWithTheJdk(text.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n", "a", "é"})
  void longRunsOverflowNoCounter(String piece) {
    agreeWithTheJdk(piece.repeat(70_000));
    agreeWithTheJdk("x" + piece.repeat(70_000));
  }

  private static void agreeWithTheJdk(String text) {
    byte[] b = ("\n" + text).getBytes(StandardCharsets.UTF_8);
    String[] lines = text.split("\r\n|\r|\n", -1);
    int lastLine = lines[lines.length - 1].getBytes(StandardCharsets.UTF_8).length;
    assertEquals(b.length - lastLine, LineCount.lineStart(b, 1, b.length));
    for (Kernel kernel : List.of(new Kernel(), Kernel.ACTIVE)) {
      assertEquals(lines.length - 1, kernel.lineEnds(b, 1, b.length));
      assertEquals(text.codePointCount(0, text.length()), kernel.codePoints(b, 1, b.length));
    }
  }
}
