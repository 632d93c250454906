package dev.fieldscan.internal.skip;

import static org.assertj.core.api.Assertions.assertThat;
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

  @ParameterizedTest
  @ValueSource(bytes = {0, '\n', 0x1F, (byte) 0x80, (byte) 0x9F, (byte) 0xA0, (byte) 0xFF})
  void printableTextEndsByTheFirstOtherByte(byte other) {
    for (Kernel kernel : List.of(new Kernel(), Kernel.ACTIVE)) {
      for (int length = 8; length < 300; length++) {
        byte[] b = " ~a\177".repeat(length).substring(0, length).getBytes(StandardCharsets.UTF_8);
        assertEquals(length, kernel.printableEnd(b, 0, length));
        for (int at = 0; at < length; at++) {
          byte[] broken = b.clone();
          broken[at] = other;
          assertThat(kernel.printableEnd(broken, 0, length)).isBetween(Math.max(0, at - 128), at);
        }
      }
    }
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
