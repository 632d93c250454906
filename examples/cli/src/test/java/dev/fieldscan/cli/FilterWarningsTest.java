package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said when a condition may not have done what was meant. */
class FilterWarningsTest {
  private static final String RECORDS =
      Run.json("{'a':'x','n':1}{'a':'y','n':2}{'a':'Kim','n':3}{'a':'Kimberly','n':4000}");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a!=x && a!=y          ; --where 'a!=x' --where 'a!=y'
          a=x,y                 ; --where a=x --or --where a=y
          a=x|y                 ; --where a=x --or --where a=y
          a=('x', 'y')          ; --where a=x --or --where a=y
          n=[1,2]               ; --where n=1 --or --where n=2
          a!=x,y                ; --where 'a!=x' --where 'a!=y'
          a=x,n=1               ; --where a=x --where n=1
          a=x || n>1 AND n<3    ; --where a=x --or --where 'n>1' --where 'n<3'
          a=="x,y" or n=2       ; --where 'a=="x,y"' --or --where n=2
          a=Kim*                ; --match 'a=^Kim'
          a=*.c*m               ; --match 'a=\\.c.*m$'
          a!=Kim*               ; --not --match 'a=^Kim'
          a=*                   ; --has a
          a=~Kim                ; --match a=Kim
          a=~/^K/               ; --match 'a=^K'
          a=Kim.*               ; --match 'a=Kim.*'
          a=~/kim/i             ; --match 'a=(?i)kim'
          *!=x,y                ; --not --where '*=x' --not --where '*=y'
          n=4,000               ; --where n=4000
          n=200,404             ; --where n=200 --or --where n=404
          a='Kim'               ; --where a=Kim
          a='x,y'               ; --where 'a="x,y"'
          a!==x                 ; --where 'a!=x'
          a<>x                  ; --where 'a!=x'
          n>1,000               ; --where 'n>1000'
          """)
  void anExpressionIsPlainTextAndItsSpellingIsGiven(String condition, String spelling) {
    Run run = Run.of(RECORDS, "--where", condition).fails(0, "plain text");
    assertThat(run.err()).hasLineCount(1).endsWith(": " + spelling + "\n");
  }

  @Test
  void theSpellingIsThatOfTheWholeFilter() {
    assertThat(Run.on(RECORDS, "--where n>1 --where a=x,y").err())
        .endsWith(": --where 'n>1' --where a=x --or --where 'n>1' --where a=y\n");
    assertThat(Run.on(RECORDS, "--not --where a=x|y").err())
        .endsWith(": --not --where a=x --not --where a=y\n");
  }

  @Test
  void anExpressionThatCannotBeSpelledIsStillNamed() {
    for (String value : List.of("x && n", "x && !n", "x && (n=1 || n=2)", "k=v,".repeat(5000))) {
      Run run = Run.of(RECORDS, "--where", "a=" + value).fails(0, "its own --where");
      assertThat(run.err()).hasSizeLessThan(300);
    }
  }

  @Test
  void nothingIsSaidIfARowHadTheVeryTextOrItIsInQuotes() {
    Run.on("{'a':'x,y'}{'a':'x'}", "--where a=x,y").gives("{'a':'x,y'}");
    Run.on("{'a':'Kim*','n':1}", "--where n=2 --where a=Kim*").printsNothing();
    Run.on("{'a':[3]}", "--where a=[1,2]").printsNothing();
    Run.on(RECORDS, "--where a='x,y'").printsNothing();
    Run.of(RECORDS, "--where", "a=War and Peace").printsNothing();
    Run.of(RECORDS, "--where", "a=~/src").printsNothing();
    Run.of(RECORDS, "--where", "a=/x?b=1&c=2").printsNothing();
  }

  @Test
  void aConditionThatSuitedNoValueIsNamed() {
    Run.on("{'a':['x']}", "--where a=x").fails(0, "an array", "--where 'a[*]=x'");
    Run.on("{'a':['x']}", "--match a=x").fails(0, "an array", "--match 'a[*]=x'");
    Run.on("{'a':'2026-03-01'}", "--where a>2026").fails(0, "--where 'a:string>2026'");
    Run.on("{'a':1767225600}", "--where a>2026-01-01").fails(0, "found a number");
    Run.on("{'a':['x']}", "--where a!=x").fails(0, "an array");
    Run.on("{'a':500}", "--where a=5xx").fails(0, "found a number");
    Run.on("{'a':'10001'}{'a':'01234'}", "--where a<20000")
        .fails(0, "no JSON number", "a:string<20000");
    Run.on("{'a':true}", "--where a=True").fails(0, "=true");
    Run.on("{'a':'100'}", "--where a:long>20").fails(0, "another type", "--where 'a>20'");
    Run.on("{'a':[]}", "--where a=null").printsNothing();
    Run.on("{'a':'n/a'}{'a':null}{'a':1}", "--where a>5").printsNothing();
  }

  @Test
  void aFractionThatIsSpelledOtherwiseIsNamed() {
    Run run = Run.on("{'a':'31.10'}", "--where a=31.1");
    assertThat(run.fails(0, "other digits", ">= and <=").out()).isEmpty();
  }
}
