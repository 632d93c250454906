package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --match}, {@code --has}, {@code --not} and {@code --or}. */
class ConditionsTest {
  private static final String RECORDS =
      """
      {'n':1,'a':'Kimberly','xs':[1,null]}
      {'n':2,'a':'joakim','b':false,'xs':[]}
      {'n':3,'a':null,'b':503,'xs':[null]}
      {'n':4,'a':'\u00c9mile','b':'503'}
      {'n':5}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --match a=[Kk]im                                  ; 12
          --match a=^Kim                                    ; 1
          --match a=(?i)^\u00e9\\w+$                        ; 4
          --match a=null                                    ;
          --match b=^5|false                                ; 234
          --match b:string=^5                               ; 4
          --has a                                           ; 124
          --has b                                           ; 234
          --has b:long                                      ; 3
          --has xs                                          ; 123
          --has xs[*]                                       ; 1
          --not --has a                                     ; 35
          --not --not --has a                               ; 124
          --where b!=503                                    ; 2
          --not --where b=503                               ; 125
          --not --where xs[*]=1                             ; 2345
          --not --has a --has b                             ; 3
          --has a --has b --or --where n=5                  ; 245
          --where n=5 --or --has a --has b                  ; 245
          --where n=1 --or --where n=1 --or --not --has xs  ; 145
          --not --format raw --has a                        ; 35
          """)
  void theRowsThatMeetTheConditionsAreKept(String options, String kept) {
    Run run = Run.on(RECORDS, options + " -f n" + (options.contains("raw") ? "" : " --format raw"));
    assertThat(run.out().replace("\n", "")).isEqualTo(kept == null ? "" : kept);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--or --has a",
        "--has a --or",
        "--has a --or --or --has b",
        "--has a --not",
        "--has a --not --or --has b",
        "--not -f a",
        "--match a",
        "--match a!=x",
        "--match a=",
        "--match a=(",
        "--match a=[[:digit:]]",
        "--has --not"
      })
  void anIncompleteFilterIsWrongUsage(String options) {
    assertThat(Run.on(RECORDS, options).fails(2, "--").out()).isEmpty();
  }

  @Test
  void aReleasedOptionStillTakesTheNameOfALaterOneAsItsValue() {
    Run.on("{'--not':1}", "-f --not --as --or").gives("{'--or':1}");
    Run.on("{'--has':1}", "--mask --has").gives("{'--has':'***'}");
  }

  @Test
  void aPatternThatRunsOutOfStackIsAFaultWithAWayOut() {
    Run.on("{'a':'" + "ab".repeat(100_000) + "'}", "--match a=^(a|b)*$").fails(1, "[ab]*");
  }
}
