package dev.fieldscan.internal.path;

import static dev.fieldscan.internal.path.Step.ANY_INDEX;
import static dev.fieldscan.internal.path.Step.ANY_KEY;
import static dev.fieldscan.internal.path.Step.OTHER_KEYS;
import static dev.fieldscan.internal.path.Step.ofIndex;
import static dev.fieldscan.internal.path.Step.ofKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathTextTest {
  static Stream<Arguments> canonicalPaths() {
    return Stream.of(
        arguments("", List.of()),
        arguments("a.b", List.of(ofKey("a"), ofKey("b"))),
        arguments("a.0", List.of(ofKey("a"), ofKey("0"))),
        arguments("a[0][2147483647]", List.of(ofKey("a"), ofIndex(0), ofIndex(Integer.MAX_VALUE))),
        arguments("[\"a.b\"].c", List.of(ofKey("a.b"), ofKey("c"))),
        arguments("[\"\"][\"*\"]", List.of(ofKey(""), ofKey("*"))),
        arguments("[\"$\"].$", List.of(ofKey("$"), ofKey("$"))),
        arguments("$ref.@type./a b", List.of(ofKey("$ref"), ofKey("@type"), ofKey("/a b"))),
        arguments("ü.😀.a\"\\", List.of(ofKey("ü"), ofKey("😀"), ofKey("a\"\\"))),
        arguments("[\"\\\"]\\\\\\n\"]", List.of(ofKey("\"]\\\n"))),
        arguments("*.*[*].b", List.of(ANY_KEY, ANY_KEY, ANY_INDEX, ofKey("b"))),
        arguments("[*][...]", List.of(ANY_INDEX, OTHER_KEYS)));
  }

  @ParameterizedTest
  @MethodSource("canonicalPaths")
  void textAndStepsConvertBothWays(String text, List<Step> steps) {
    assertThat(PathText.parse(text)).isEqualTo(steps);
    assertThat(PathText.format(steps)).isEqualTo(text);
  }

  @Test
  void aQuotedKeyTakesEveryJsonEscape() {
    assertThat(PathText.parse("[\"\\u0061\\u00Fc\\/\\b\\f\\n\\r\\t\"]"))
        .containsExactly(ofKey("aü/\b\f\n\r\t"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          $             | 1  | no $ root
          $.a           | 1  | write a.b for $.a.b
          $[0]          | 1  | no $ root
          .a            | 1  | does not start with a dot
          ..a           | 1  | FieldPath.jsonPath
          a..b          | 2  | FieldPath.jsonPath
          a.**          | 5  | needs a step after it
          a.            | 3  | expected a key after the dot
          a.[0]         | 3  | no dot goes before a bracket
          a*            | 2  | * stands for a whole key
          a.*b          | 4  | * stands for a whole key
          a[-1]         | 3  | cannot be negative
          a[1:3]        | 4  | no slices
          a[:3]         | 3  | no slices
          a[?(@.b)]     | 3  | no filters
          a[(@.n-1)]    | 3  | no filters
          a[0,1]        | 4  | a path of its own
          ["a","b"]     | 5  | a path of its own
          a['b']        | 3  | double quotes
          a[b]          | 3  | a quoted key ["a.b"]
          a[]           | 3  | write [*]
          a[ 0]         | 3  | no space
          a[            | 3  | not closed
          a[0           | 4  | not closed
          a]            | 2  | closes nothing
          a.]           | 3  | closes nothing
          a[0]b         | 5  | expected . or [
          a[01]         | 4  | no leading zero
          a[2147483648] | 12 | at most 2147483647
          a[٣]          | 3  | brackets hold an index
          a[...].b      | 7  | must be the last step
          ["a           | 4  | not closed
          ["\\x"]       | 4  | not a JSON escape
          ["\\          | 4  | not a JSON escape
          ["\\u12"]     | 7  | four hex digits
          ["\\u12       | 7  | four hex digits
          😀]           | 2  | closes nothing
          """)
  void aBadPathIsRefusedWithItsPlaceAndARemedy(String text, int character, String remedy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PathText.parse(text))
        .withMessageStartingWith("bad path '" + text + "' at character " + character + ": ")
        .withMessageContaining(remedy);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        0, 0x1B, 0x7F, 0x85, 0x9B, 0x61C, 0x200B, 0x200E, 0x200F, 0x2028, 0x2029, 0x202E, 0x2066,
        0x2069, 0xD800, 0xDFFF, 0xFEFF
      })
  void aCharacterThatCouldForgeALogLineIsEscaped(int c) {
    assertThat(PathText.format(List.of(ofKey("a" + (char) c))))
        .isEqualTo(String.format("[\"a\\u%04x\"]", c));
  }

  @Test
  void theMessageForABadPathIsOneShortLine() {
    String text = "a".repeat(10_000) + "[\"\n" + "b".repeat(10_000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PathText.parse(text))
        .withMessageContaining("control character")
        .withMessageNotContaining("\n")
        .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(300));
  }

  @Test
  void aVeryLongPathNeedsNoStack() {
    String text = "a" + "[0].b".repeat(100_000);
    assertThat(PathText.format(PathText.parse(text))).isEqualTo(text);
  }

  @Property(seed = "1", tries = 500)
  void everyFormattedPathReadsBack(@ForAll("steps") List<Step> steps) {
    assertThat(PathText.parse(PathText.format(steps))).isEqualTo(steps);
  }

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<String> keys =
        Arbitraries.strings()
            .withChars("au0$.[]*\"\\ \n")
            .withChars((char) 0xD83D, (char) 0xDE00, (char) 0x202E)
            .ofMaxLength(4);
    return Arbitraries.oneOf(
            keys.map(Step::ofKey),
            Arbitraries.integers().greaterOrEqual(0).map(Step::ofIndex),
            Arbitraries.of(ANY_KEY, ANY_INDEX))
        .list()
        .ofMaxSize(5);
  }
}
