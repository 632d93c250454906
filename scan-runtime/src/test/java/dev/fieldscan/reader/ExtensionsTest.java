package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.testing.RepeatedBytes;
import dev.fieldscan.testing.Transcript;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "COMMENTS           | /**/[/* ] ' é **/1/***/,2// ]~]//           | [1,2]",
        "COMMENTS           | {/*}*/'a'/*:*/:/*/*/1//^,'/*':'//'}/* */    | {'a':1,'/*':'//'}",
        "TRAILING_COMMAS    | [1,[2 , ],]                                 | [1,[2]]",
        "TRAILING_COMMAS    | {'a':{'b':1,~},}                            | {'a':{'b':1}}",
        "NON_FINITE_NUMBERS | [NaN]                                       |",
        "NON_FINITE_NUMBERS | {'a':Infinity}                              |",
        "NON_FINITE_NUMBERS | [1,-Infinity]                               |"
      })
  void eachIsHonouredOnlyWhenAllowedWhetherReadOrSkipped(
      Extension extension, String text, String plain) {
    String json = text.replace('~', '\n').replace('^', '\r');
    for (JsonOptions allowing :
        List.of(STRICT.withExtensions(extension), TRUSTED.withExtensions(extension), LENIENT)) {
      List<String> tokens = agreed(json, view -> Transcript.of(view.with(allowing)));
      assertThat(tokens)
          .endsWith("END")
          .isEqualTo(Transcript.chunked(quoted(json).getBytes(UTF_8), allowing, () -> 1));
      if (plain != null) {
        assertEquals(agreed(plain, Transcript::of), tokens);
      }
      skipInside(json, allowing);
    }

    JsonOptions allButIt =
        STRICT.withExtensions(
            Stream.of(Extension.values()).filter(e -> e != extension).toArray(Extension[]::new));
    for (JsonOptions refusing : List.of(STRICT, allButIt)) {
      assertThat(thrown(() -> skipInside(json, refusing)))
          .hasMessageContainingAll(extension.name(), "withExtensions");
      assertThat(thrown(() -> read(json, refusing, ExtensionsTest::readAll)))
          .hasMessageContainingAll(extension.name(), "withExtensions");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[,]",
        "{,}",
        "[1,,]",
        "[1,}",
        "{'a':,}",
        "{'a',}",
        "1,",
        "[/]",
        "[1/**/2]",
        "[-/**/1]",
        "[/*/]",
        "1/*",
        "1/",
        "/**/",
        "#\n1",
        "[nan]",
        "[Inf]",
        "[-NaN]",
        "[+Infinity]",
        "[NaNx]",
        "[Infinity1]",
        "{NaN:1}",
        "{a:1}"
      })
  void lenientAllowsNothingElse(String json) {
    assertThrows(JsonSyntaxException.class, () -> read(json, LENIENT, ExtensionsTest::readAll));
    assertThrows(
        JsonSyntaxException.class,
        () ->
            read(
                json,
                LENIENT,
                r -> {
                  r.skipValue();
                  r.peek();
                }));
  }

  @Test
  void nonFiniteNumbersAreForDoublesAndFloatsAlone() {
    read(
        "[NaN,Infinity,-Infinity,NaN,-Infinity,1e999]",
        LENIENT,
        r -> {
          r.beginArray();
          assertEquals("Incompatible [0]", failure(r::nextLong));
          assertEquals("Incompatible [0]", failure(r::nextBigDecimal));
          assertEquals(Double.NaN, r.nextDouble());
          assertEquals("Incompatible [1]", failure(r::nextInt));
          assertEquals(Double.POSITIVE_INFINITY, r.nextDouble());
          assertEquals("Incompatible [2]", failure(r::nextBigInteger));
          assertEquals(Double.NEGATIVE_INFINITY, r.nextDouble());
          assertEquals(Float.NaN, r.nextFloat());
          assertEquals(Float.NEGATIVE_INFINITY, r.nextFloat());
          assertEquals("Incompatible [5]", failure(r::nextDouble));
        });
  }

  @Test
  void aRawValueKeepsTheOptionsThatItNeeds() {
    read("[1,/**/2,]", LENIENT, r -> assertThat(Transcript.of(r.nextRaw())).endsWith("END"));
  }

  @Test
  void aCommentIsNotHeldAndItsLinesCount() {
    InputStream in = RepeatedBytes.between("/*", "* /\n", 50_000, "*/ x");
    assertThat(Transcript.of(JsonView.of(in).with(LENIENT.withMaxValueBytes(100))))
        .containsExactly("Syntax 50001:4");
  }

  private static void skipInside(String json, JsonOptions options) {
    read(
        "[[" + json + "\n],7]",
        options,
        r -> {
          r.beginArray();
          r.skipValue();
          assertEquals(7, r.nextInt());
        });
  }

  private static void readAll(JsonReader r) {
    while (r.peek() != Token.END) {
      switch (r.peek()) {
        case BEGIN_ARRAY -> r.beginArray();
        case END_ARRAY -> r.endArray();
        case BEGIN_OBJECT -> r.beginObject();
        case END_OBJECT -> r.endObject();
        default -> r.skipValue();
      }
    }
  }
}
