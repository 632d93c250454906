package dev.fieldscan.reader;

import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.read;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.internal.shape.KeyTable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  @Test
  void selectKeyGivesTheIndexOfAKeyInAnySpelling() {
    Keys keys = Keys.of("", "a", "é", "abcdefgh", "abcdefghi", "q\"", "\ud800");
    read(
        "{'abcdefghi':0,'\\u0061':0,'b':0,'':0,'\\u00E9':0,'abcdefghj':0,'q\\'':0,'?':0,'\\ud800':0,'abcdefgh':0}",
        r -> {
          List<Integer> found = new ArrayList<>();
          r.beginObject();
          while (r.hasNext()) {
            found.add(r.selectKey(keys));
            r.skipValue();
          }
          assertEquals(List.of(4, 1, -1, 0, 2, -1, 5, -1, 6, 3), found);
          assertEquals("abcdefgh", r.key());
        });
  }

  @Test
  void selectKeyTellsApartManyKeysThatDifferInOneByte() {
    List<String> all = new ArrayList<>();
    for (int length = 1; length <= 26; length++) {
      for (int at = 0; at < length; at++) {
        all.add("k".repeat(at) + "x" + "k".repeat(length - at - 1));
      }
    }
    Keys everyOther =
        Keys.of(
            IntStream.range(0, all.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(all::get)
                .toArray(String[]::new));
    read(
        all.stream().collect(Collectors.joining("':0,'", "{'", "':0}")),
        r -> {
          r.beginObject();
          for (int i = 0; i < all.size(); i++) {
            assertEquals(i % 2 == 0 ? i / 2 : -1, r.selectKey(everyOther));
            r.skipValue();
          }
        });
  }

  @Test
  void keysRefusesAKeyGivenTwice() {
    assertThrows(IllegalArgumentException.class, () -> Keys.of("a", "b", "a"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x7F, 0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF})
  void aCharacterAtTheEdgeOfAUtf8LengthMatchesEscapedOrNot(int codePoint) {
    String key = Character.toString(codePoint).repeat(30);
    assertEquals(List.of(0, 0, -1), select(Keys.of(key), key, escaped(key), escaped(key + "x")));
  }

  @Test
  void aKeyMayBeEscapedInFull() {
    assertEquals(List.of(1), select(Keys.of("a", "longest"), escaped("longest")));
  }

  @Test
  void aLoneSurrogateMatchesOnlyItself() {
    String[] names = {"?", "??", "?x", "x?", "\udfff", "\ud800x", "x\udc00", "\udc00\ud800"};
    for (int i = 0; i < names.length; i++) {
      assertEquals(List.of(i), select(Keys.of(names), escaped(names[i])));
    }
  }

  @Test
  void aKeyMadeToHaveTheHashOfAWantedOneDoesNotMatch() {
    String wanted = "authorized_until";
    String forged = withTheHashOf(wanted);
    assertEquals(List.of(-1, 0), select(Keys.of(wanted), forged, wanted));
    assertEquals(List.of(1, 0), select(Keys.of(wanted, forged), forged, wanted));
  }

  /** The hash is linear in the first eight bytes, so they can make up for any other eight. */
  private static String withTheHashOf(String sixteenBytes) {
    long wanted = KeyTable.tag(sixteenBytes.getBytes(US_ASCII), 0, 16);
    var random = new SplittableRandom(1);
    for (int attempt = 0; attempt < 1_000_000; attempt++) {
      byte[] key = new byte[16];
      for (int i = 8; i < 16; i++) {
        key[i] = (byte) random.nextInt('a', 'z');
      }
      long difference = wanted ^ KeyTable.tag(key, 0, 16);
      difference ^= difference >>> 32;
      for (int i = 0; i < 8; i++) {
        key[i] = (byte) (difference >>> (8 * i));
      }
      String text = new String(key, US_ASCII);
      if (KeyTable.tag(key, 0, 16) == wanted && text.matches("[ -~&&[^\"'\\\\]]+")) {
        return text;
      }
    }
    throw new AssertionError("no collision found: the hash has changed");
  }

  private static String escaped(String key) {
    return key.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
  }

  private static List<Integer> select(Keys keys, String... spellings) {
    return agreed(
        "{'" + String.join("':0,'", spellings) + "':0}",
        view -> {
          List<Integer> found = new ArrayList<>();
          try (JsonReader r = view.reader()) {
            r.beginObject();
            while (r.hasNext()) {
              found.add(r.selectKey(keys));
              r.skipValue();
            }
          }
          return found;
        });
  }
}
