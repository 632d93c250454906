package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.RepeatedBytes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Provokes each piece of the library's text that {@link Messages} looks for. If the library is
 * reworded so that a piece is not found, a message here ends in other words.
 */
class RewordingTest {
  private static final String OPTIONAL = "a column that may be absent takes -o in place of -f";
  private static final String TOLERANT = "with --tolerant, an -o column is null there";
  private static final String INTO_ARRAY =
      "a path enters an array by [0] for one element, or by [*] for all";
  private static final String TOO_LONG = "ask for a part of it, or use --each";

  /** Each char of the input is a byte, and an apostrophe stands for a double quote. */
  record Case(String input, String options, String ending) {}

  static final List<Case> CASES =
      List.of(
          new Case(
              "{'a':'caf\u00e9 x'}",
              "-f a",
              "if the input is in another encoding, name it: --charset windows-1252"),
          new Case(
              "{'a':'\u0081'}",
              "-f a --charset windows-1252",
              "if the input is in another encoding, name that with --charset"),
          new Case("{/**/}", "-f a", "comments are not JSON; --lenient allows them"),
          new Case("{'a':1,}", "-f a", "a trailing comma is not JSON; --lenient allows it"),
          new Case("{'a':NaN}", "-f a", "NaN and Infinity are not JSON; --lenient allows them"),
          new Case("{'a':'x\n'}", "-f a", "it has to be escaped, or a closing quote is missing"),
          new Case("{'a':'x\t'}", "-f a", "it has to be escaped; --lenient allows it as it is"),
          new Case("{'a':1,'a':2}", "-f a", "--lenient allows that"),
          new Case(
              "{'a':'1'}",
              "-f a:long",
              "it is a number in quotes; read it as :string or with no type"),
          new Case("{'a':'{}'}", "-f a.b", "if the string holds JSON, name it with --embedded"),
          new Case(
              "{'a':'true'}",
              "-f a:boolean",
              "it is in quotes; read it as :string or with no type"),
          new Case("{'a':false}", "-o a.b", TOLERANT),
          new Case("{'a':1}", "-f a:string", "read it as :double or with no type"),
          new Case(
              "{'a':{'b':1}}",
              "-f a[0]",
              "a path enters an object by a key, or by * for all its members"),
          new Case("{'a':1}", "-f a.b", "end the path there to read the value in any shape"),
          new Case("{'a':{'b':1}}", "-f a:string", "name one of its keys, or read it with no type"),
          new Case("{'a':1}", "-f a[0]", "it is one value: read it without the [..] step"),
          new Case(
              "{'a':1}\n\u001f\u008b\u0008",
              "-f a",
              "this looks like gzip data; unpack it first with gunzip"),
          new Case(
              "2026-01-05T10:00:00Z {}",
              "-f a",
              "if a log line has text that is not JSON before its {, --prefixed passes over that"),
          new Case(
              "data: {}\n\n",
              "-f a",
              "this looks like server-sent events; read them with --events"),
          new Case(
              "{'a':\n", "-f a --skip-bad", "it is cut off, or is indented over several lines"),
          new Case(
              "{'a':1} {}\n", "-f a --skip-bad", "if the input is not JSON Lines, drop --skip-bad"),
          new Case("[{}]", "-f a", "for a row from each element, use --each '[*]'"),
          new Case("{'a':[1]}", "-f a.b", INTO_ARRAY),
          new Case("{'a':[]}", "-o a.b", INTO_ARRAY + "; if [] stands for no value: " + TOLERANT),
          new Case(
              "{'a':1}",
              "-f /a",
              "a path is not a JSON Pointer: write a.b[0] for /a/b/0; " + OPTIONAL),
          new Case("{'a_b':1}", "-f aB", "the object has a_b; " + OPTIONAL),
          new Case("{}", "-f a -f b", "also missing: b; " + OPTIONAL),
          new Case("{'a_b':1}", "-f aB -f c", "also missing: c; the object has a_b; " + OPTIONAL),
          new Case(
              "{}",
              "-f /a -f c",
              "also missing: c; a path is not a JSON Pointer: write a.b[0] for /a/b/0; "
                  + OPTIONAL),
          new Case("", "-f $.a", "for a key named $"),
          new Case("", "-f a..b", "for any depth write a.**.b"),
          new Case("", "-f a[?b]", "and test them with --where"));

  @ParameterizedTest
  @FieldSource("CASES")
  void theLibrarysAdviceIsSaidInTheCommandsTerms(Case each) {
    Run run = Run.of(Run.json(each.input()).getBytes(ISO_8859_1), each.options().split(" "));
    assertThat(firstLine(run))
        .endsWith(each.ending())
        .doesNotContainPattern("\\w\\(|@|Java|[A-Z]\\w+\\.\\w");
  }

  @Test
  void aValueThatIsTooLongIsAskedForInParts() {
    Run run = Run.of(RepeatedBytes.between("\"", "x".repeat(1024), 1 << 20, "\""), "-f", "");
    assertThat(firstLine(run)).endsWith(TOO_LONG);
  }

  @Test
  void everyRewordingIsProvoked() {
    assertThat(Messages.REWORDINGS)
        .map(Messages.Rewording::advice)
        .doesNotHaveDuplicates()
        .filteredOn(advice -> !advice.equals(TOO_LONG))
        .isSubsetOf(CASES.stream().map(Case::ending).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "use list()",
        "give it a @Default",
        "see Decoders.TREE",
        "use withLimit",
        "allow NON_FINITE",
        "sort them in Java"
      })
  void otherAdviceIsLeftOutIfItSpeaksOfJava(String advice) {
    assertThat(Messages.unlessJava(advice)).isEmpty();
  }

  @Test
  void otherAdviceInPlainWordsIsPassedOn() {
    assertThat(Messages.unlessJava("JSON has no such escape")).isEqualTo("JSON has no such escape");
  }

  @Test
  void aFaultWhosePathIsShortenedStillGetsAdvice() {
    String key = "k".repeat(10_000);
    Run.on("{'" + key + "':[1]}", "-f *.b").fails(1, INTO_ARRAY);
    Run.on("{'" + key + "':{}}", "--each * -f b").fails(1, OPTIONAL);
  }

  private static String firstLine(Run run) {
    return run.err().lines().findFirst().orElseThrow();
  }
}
