package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'x'                | a=x                  | true
          'x'                | a=='x'               | true
          'x'                | a!=x                 | false
          'x=y'              | a=x=y                | true
          ''                 | a=                   | true
          '\\u00e9'          | a=é                  | true
          1.0                | a=1                  | true
          100                | a=1e2                | true
          -0                 | a=0                  | true
          9007199254740993   | a=9007199254740992   | false
          9007199254740993   | a>9007199254740992   | true
          0.1                | a<0.10000000000000001| true
          9                  | a<10                 | true
          10                 | a<10                 | false
          10                 | a<=10                | true
          10                 | a>=10.0              | true
          1e99999999999      | a>1e400              | true
          -1e-99999999999    | a<0                  | true
          '500'              | a=500                | true
          500                | a='500'              | false
          '9'                | a>10                 | false
          '100'              | a>20                 | true
          '-1.5e1'           | a<=-15               | true
          '007'              | a<20                 | false
          '1,200'            | a>20                 | false
          ' 30'              | a>20                 | false
          '100'              | a:string>20          | false
          '100'              | a:long>20            | false
          '20.00'            | a=20                 | true
          '20.00'            | a!=20                | false
          '20.00'            | a:string=20          | false
          '1234'             | a=01234              | false
          '02134'            | a>=01000             | true
          '00999'            | a>=01000             | false
          1234               | a=01234              | true
          '5'                | a>09                 | false
          '0e12345'          | a=0                  | false
          '1.1'              | a=1.10               | false
          '1.1'              | a>=1.10              | true
          '2026-01-05T09:30:00-01:00' | a>2026-01-05T10:00:00Z        | true
          '2026-01-05T09:30:00-01:00' | a>'2026-01-05T10:00:00Z'      | true
          '2026-01-05T09:30:00-01:00' | a:string>2026-01-05T10:00:00Z | false
          '2026-01-05T12:00:00+0200'  | a=2026-01-05T10:00Z           | true
          '2026-01-05T10:00:00.5Z'    | a>2026-01-05T10:00:00Z        | true
          '2026-01-05T10:30:00Z'      | a>2026-01-05T12:00:00+02:00   | true
          '2026-01-05T09:59:59Z'      | a>=2026-01-05T08:00:00-02:00  | false
          '2026-01-04T24:00:00Z'      | a=2026-01-05T00:00:00Z        | true
          '2026-01-05 11:00:00+01:00[Europe/Oslo]' | a!=2026-01-05T10:00:00Z | false
          '2026-01-05T11:00:00'       | a>2026-01-05T10:00:00-05:00   | true
          '9'                | a>'10'               | true
          '2026-03-14'       | a>2026-03-01         | true
          true               | a=true               | true
          true               | a>0                  | false
          0.7                | a>.5                 | true
          1                  | a>+0                 | true
          '+15'              | a=+15                | true
          1                  | a:string=1           | false
          '1'                | a:long=1             | false
          '2024-05-01'       | a:string>2024        | true
          null               | a=null               | true
          null               | a!=1                 | true
          1                  | b!=1                 | false
          1                  | b=null               | false
          'text'             | a.b!=1               | false
          [1,2]              | a[*]=2               | true
          []                 | a[*]!=2              | false
          {'b':{'c':3}}      | **.c>2               | true
          {'x=y':1}          | a['x=y']=1           | true
          """)
  void keepsARowOnlyIfItsValueMatches(String value, String condition, boolean kept) {
    String record = "{'a':" + value + "}";
    assertThat(Run.on(record, "--where " + condition).fails(0, "").out())
        .isEqualTo(kept ? Run.json(record) + "\n" : "");
  }

  @Test
  void severalConditionsMustAllHold() {
    Run.on("{'n':1}{'n':2,'k':'x'}{'n':2}{'n':3,'k':'x'}", "--where n>1 --where n<3 --where k=x")
        .gives("{'n':2,'k':'x'}");
  }

  @Test
  void recordsArePrintedAsTheyWereWritten() {
    Run.on("{ 'a' : 1.50, 's':'\\u00e9' }\r\n{'a':2}\n", "--where a=1.5")
        .gives("{ 'a' : 1.50, 's':'\\u00e9' }");
    Run.on("{'xs':[ {'a': 1}, 7, {'a': 2} ]}", "--each xs[*] --where a=2").gives("{'a': 2}");
  }

  @Test
  void aRowThatDoesNotMatchNeedNotHaveTheColumns() {
    Run.on("{'t':'a'}{'n':1,'t':'b'}", "--where t=b -f n").gives("{'n':1}");
    Run.on("{'t':'a'}", "--where t=a -f n").fails(1, "n: ");
  }

  @Test
  void aRowThatDoesNotMatchIsStillChecked() {
    assertThat(Run.on("{'t':'a','x':[1,]}", "--where t=b").fails(1, "line 1").out()).isEmpty();
    assertThat(Run.on("{'t':'a','t':'b'}", "--where t=a").fails(1, "t: ").out()).isEmpty();
  }

  @Test
  void spacesAroundTheOperatorBelongToNeitherSide() {
    Run.of("{\"a\":2}", "--where", "a > 1").gives("{'a':2}");
  }

  @Test
  void aPathThatNoRowHadIsNamedWithItsNearKey() {
    Run.on("{'Level':1}", "--where level=1").fails(0, "no row has 'level'", "Level");
    Run.on("{}{'a':2}", "--where a=1").printsNothing();
    Run.on("[]", "--each [*] --where a=1").printsNothing();
  }

  @Test
  void theInfinitiesAreOrderedAndNanIsNot() {
    String input = "{'a':Infinity}{'a':-Infinity}{'a':NaN}";
    Run.on(input, "--lenient --where a>1e999").gives("{'a':Infinity}");
    Run.on(input, "--lenient --where a<=1").gives("{'a':-Infinity}");
    Run.on(input, "--lenient --where a=NaN").gives("{'a':NaN}");
  }
}
