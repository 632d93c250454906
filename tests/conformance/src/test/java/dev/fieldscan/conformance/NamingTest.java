package dev.fieldscan.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.internal.path.KeyNaming;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Names are built from words, so the right key is known without splitting any name. */
class NamingTest {
  /** A word of a name, which is written in capitals if it is an acronym. */
  record Word(String text, boolean isAcronym) {
    String inName() {
      return isAcronym ? text.toUpperCase(Locale.ROOT) : capitalised(text);
    }
  }

  @Provide
  Arbitrary<List<Word>> words() {
    // No word starts with a letter and an s, which after an acronym would be its plural.
    Arbitrary<String> letters =
        Arbitraries.strings().withChars("abdéxyж").ofMinLength(2).ofMaxLength(5);
    return Combinators.combine(
            letters, Arbitraries.of("", "", "2", "256"), Arbitraries.of(false, false, true))
        .as((text, digits, isAcronym) -> new Word(text + digits, isAcronym))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .filter(
            words ->
                IntStream.range(2, words.size())
                    .noneMatch(i -> words.get(i - 1).isAcronym && words.get(i).isAcronym));
  }

  @Property(tries = 3000, seed = "1")
  void aKeyIsTheWordsOfTheName(@ForAll("words") List<Word> words) {
    String rest = words.stream().skip(1).map(Word::inName).collect(Collectors.joining());
    String name = words.get(0).text + rest;
    List<String> texts = words.stream().map(Word::text).toList();

    assertThat(KeyNaming.SNAKE_CASE.keyOf(name)).isEqualTo(String.join("_", texts));
    assertThat(KeyNaming.KEBAB_CASE.keyOf(name)).isEqualTo(String.join("-", texts));
    assertThat(KeyNaming.PASCAL_CASE.keyOf(name)).isEqualTo(capitalised(texts.get(0)) + rest);
    assertThat(KeyNaming.EXACT.keyOf(name)).isEqualTo(name);
  }

  @Property(tries = 1000, seed = "2")
  void aConstantIsSpelledByItsWords(@ForAll("words") List<Word> words) {
    List<String> texts = words.stream().map(Word::text).toList();
    String constant = String.join("_", texts).toUpperCase(Locale.ROOT);

    assertThat(KeyNaming.SNAKE_CASE.spellingOf(constant)).isEqualTo(String.join("_", texts));
    assertThat(KeyNaming.KEBAB_CASE.spellingOf(constant)).isEqualTo(String.join("-", texts));
    assertThat(KeyNaming.PASCAL_CASE.spellingOf(constant))
        .isEqualTo(texts.stream().map(NamingTest::capitalised).collect(Collectors.joining()));
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
