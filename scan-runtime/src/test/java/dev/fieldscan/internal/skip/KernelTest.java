package dev.fieldscan.internal.skip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fieldscan.internal.token.Words;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each kernel against its plain twin. An array ends at the limit, so that a read past it throws;
 * the text is shifted through every alignment and cut at every byte.
 */
class KernelTest {
  private static final int ROUNDS = Integer.getInteger("fieldscan.test.rounds", 400);

  /** Text after a value, long enough for the value's end to fall inside a whole block. */
  private static final byte[] AFTER =
      ",\"\\q\u00ff\n x}] 01 ".repeat(6).getBytes(StandardCharsets.ISO_8859_1);

  static Stream<Named<Kernel>> kernels() {
    return Stream.of(new Kernel(), Kernel.ACTIVE)
        .filter(kernel -> kernel != Kernel.ACTIVE || !kernel.name().equals("word"))
        .map(kernel -> Named.of(kernel.name(), kernel));
  }

  @Test
  void vectorsRunExactlyWhereTheBuildTurnsThemOn() {
    assertThat(Kernel.ACTIVE.name())
        .isEqualTo(Boolean.getBoolean("fieldscan.test.expectVectors") ? "vector" : "word");
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void validContainersAreSkippedWholeAtEveryAlignment(Kernel kernel) {
    var json = new RandomJson(1);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] value = json.container();
      for (int shift = 0; shift < 64; shift++) {
        byte[] b = join(bytes("[" + " ".repeat(shift)), value, bytes("]"), AFTER);
        int end = b.length - AFTER.length;
        assertEquals(
            Stop.of(end, 1), kernel.skipChecked(b, 0, b.length, 1, 29, null), () -> show(b));
        assertEquals(Stop.of(end, 0), kernel.skipTrusted(b, 1, b.length, 2, 29), () -> show(b));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void containersCutAtEveryByteStopWhereTheTwinsDo(Kernel kernel) {
    var json = new RandomJson(2);
    for (int round = 0; round < ROUNDS / 10; round++) {
      byte[] value = join(json.container(), AFTER);
      for (int limit = 1; limit <= Math.min(value.length, 500); limit++) {
        agreeOnContainer(kernel, Arrays.copyOf(value, limit), 1, 29);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void damagedContainersStopWhereTheTwinsDo(Kernel kernel) {
    var json = new RandomJson(3);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] value = json.container();
      for (int shift = 0; shift < 64; shift++) {
        byte[] blanks = bytes(" ".repeat(shift));
        byte[] damaged = json.damage(value);
        int room = shift % 8 == 0 ? 1 + shift / 8 : 29;
        switch (round % 3) {
          case 0 ->
              agreeOnContainer(
                  kernel, join(bytes("["), blanks, damaged, bytes("]"), AFTER), 1, room);
          case 1 -> agreeOnContainer(kernel, join(blanks, damaged, bytes("]"), AFTER), 2, room);
          default -> agreeOnContainer(kernel, join(blanks, damaged, bytes("}"), AFTER), 3, room);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void everyShortRunOfTokensIsJudgedAsByTheTwin(Kernel kernel) {
    String[] tokens = {"{", "}", "[", "]", ",", ":", "\"s\"", "1", "0", "-", ".", " "};
    for (int code = 0; code < 12 * 12 * 12 * 12; code++) {
      var run = new StringBuilder();
      for (int i = 0, rest = code; i < 4; i++, rest /= 12) {
        run.append(tokens[rest % 12]);
      }
      String blanks = " ".repeat(code % 2 == 0 ? 0 : 56 + code / 2 % 7);
      agreeOnContainer(kernel, join(bytes("[" + blanks + run + "]"), AFTER), 1, 29);
      agreeOnContainer(kernel, join(bytes("{" + blanks + run + "}"), AFTER), 1, 29);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void longArraysOfNumbersStopWhereTheTwinsDo(Kernel kernel) {
    var json = new RandomJson(5);
    for (int round = 0; round < ROUNDS / 2; round++) {
      byte[] value = json.numbers();
      agreeOnContainer(kernel, join(value, AFTER), 1, 29);
      agreeOnContainer(kernel, join(value, AFTER), 1, 1 + round % 4);
      agreeOnContainer(kernel, Arrays.copyOf(value, value.length - round % 64), 1, 29);
      for (int fault = 0; fault < 30; fault++) {
        agreeOnContainer(kernel, join(json.damage(value), bytes("}"), AFTER), 3, 29);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void everyShortRunOfTokensAmongNumbersIsJudgedAsByTheTwin(Kernel kernel) {
    String[] tokens = {"[", "]", "}", ",", "1", "0", "-", ".", "e", " "};
    for (int code = 0; code < 100_000; code++) {
      var run = new StringBuilder("[[" + "7,".repeat(64 + code % 33));
      for (int i = 0, rest = code; i < 5; i++, rest /= 10) {
        run.append(tokens[rest % 10]);
      }
      run.append(",7".repeat(32)).append("]]");
      agreeOnContainer(kernel, join(bytes(run.toString()), AFTER), 1, 2 + code % 7);
    }
  }

  @Test
  void vectorsTakeAnArrayOfNumbersUpToItsLastBlock() {
    assumeTrue(Kernel.ACTIVE.hasNumberSkip(), "the word kernel is running");
    byte[] b = join(bytes("[-1.5, 20],\r\n\t[0,3e-7],null,".repeat(100) + "1]"), AFTER);
    long stop = Kernel.ACTIVE.skipNumbers(b, 0, b.length, 2, 29);
    assertThat(b.length - AFTER.length - Stop.position(stop)).isBetween(1, 64);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void stringsEndWhereTheTwinsSay(Kernel kernel) {
    var json = new RandomJson(4);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] string = json.string(40);
      for (int shift = 0; shift < 64; shift++) {
        byte[] b =
            join(
                bytes("x".repeat(shift)),
                shift % 2 == round % 2 ? string : json.damage(string),
                AFTER);
        agreeOnString(kernel, b);
        agreeOnString(kernel, Arrays.copyOf(b, (round * 64 + shift) % b.length));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void everyLeadAndSecondByteIsJudgedAsByTheJdk(Kernel kernel) {
    for (int lead = 0x80; lead <= 0xFF; lead++) {
      for (int second = 0x7F; second <= 0xC0; second++) {
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        byte[] character =
            Arrays.copyOf(new byte[] {(byte) lead, (byte) second, -128, -65}, length);
        byte[] b =
            join(bytes("x".repeat(57 + (lead + second) % 8)), character, bytes("\"]"), AFTER);
        agreeOnString(kernel, b);
        agreeOnContainer(kernel, join(bytes("[\""), b), 1, 29);
      }
    }
  }

  /** The check by words starts at the first byte that is not ASCII, so the text opens with one. */
  @ParameterizedTest
  @MethodSource("kernels")
  void bytesAmongOtherCharactersAreJudgedAsByTheJdkAtEveryPlaceInAWord(Kernel kernel) {
    byte[] edges = HexFormat.of().parseHex("1f20225c7f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f4f5ff");
    List<byte[]> rests =
        Stream.of("", "80", "bf", "78", "22", "80bf", "8078")
            .map(HexFormat.of()::parseHex)
            .toList();
    byte[] after = join(bytes("яя日\"]"), AFTER);
    for (int place = 2; place < 10; place++) {
      // What goes before ends in a character of one, two or three bytes.
      for (String last : List.of("x", "я", "日")) {
        byte[] before = bytes("é" + "x".repeat((place + 6 - bytes(last).length) % 8) + last);
        for (byte first : edges) {
          for (byte second : edges) {
            for (byte[] rest : (first & 0xFF) >= 0xE0 ? rests : rests.subList(0, 2)) {
              agreeOnString(kernel, join(before, new byte[] {first, second}, rest, after));
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void mixedCharactersCutAtEveryByteEndWhereTheTwinSays(Kernel kernel) {
    List<String> units = List.of("x", "я", "日", "😀", "\\n");
    for (int code = 0; code < 5 * 5 * 5 * 5; code++) {
      var text = new StringBuilder("é");
      for (int i = 0, rest = code; i < 4; i++, rest /= 5) {
        text.append(units.get(rest % 5).repeat(1 + i));
      }
      byte[] b = bytes(text + "я日я日\"12345678");
      for (int limit = 0; limit <= b.length; limit++) {
        agreeOnString(kernel, Arrays.copyOf(b, limit));
      }
    }
  }

  private static void agreeOnContainer(Kernel kernel, byte[] b, int stack, int room) {
    List<Long> stops = PlainTwins.checkedStops(b, 0, b.length, stack, room);
    long stop = kernel.skipChecked(b, 0, b.length, stack, room, null);
    long last = stops.get(stops.size() - 1);
    if (Stop.state(last) == 1 && Stop.position(last) <= b.length - Words.MARGIN) {
      assertEquals(last, stop, () -> show(b));
    } else {
      assertTrue(stops.contains(stop), () -> show(b));
    }
    int from = stack == 1 ? 1 : 0;
    for (int state = 2; state <= 3; state++) {
      assertEquals(
          PlainTwins.skipTrusted(b, from, b.length, state, room),
          kernel.skipTrusted(b, from, b.length, state, room),
          () -> show(b));
    }
  }

  private static void agreeOnString(Kernel kernel, byte[] b) {
    int end = PlainTwins.checkString(b, 0, b.length);
    long stop = kernel.checkAndCount(b, 0, b.length);
    assertEquals(end, Stop.position(stop), () -> show(b));
    assertEquals(
        IntStream.range(0, end < 0 ? ~end : end).filter(i -> (b[i] & 0xC0) == 0x80).count(),
        Stop.state(stop),
        () -> show(b));
    assertEquals(
        PlainTwins.passString(b, 0, b.length), kernel.passString(b, 0, b.length), () -> show(b));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static String show(byte[] b) {
    return PlainTwins.latin1(b, 0, b.length);
  }
}
