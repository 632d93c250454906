package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.testing.SharedData;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
  @Test
  void columnsComeInTheOrderTypedUnderTheirPathsAsTyped() {
    Run.of("{\"a\":1,\"b\":{\"c\":2},\"d\":3}", "-o", "d", "-f", "[\"b\"].c", "-o", "x", "-f", "a")
        .printsAndWarns("no row has 'x'", "{\"d\":3,\"[\\\"b\\\"].c\":2,\"x\":null,\"a\":1}");
  }

  @Test
  void numbersKeepTheirTextAndNestedValuesAreCompact() {
    Run.of(
            "{\"a\": [1.50, -0, 1E400, 123456789012345678901234567890, { \"\\u00e9\": \"\\u0041 b\" }]}",
            "-f",
            "a")
        .prints("{\"a\":[1.50,-0,1E400,123456789012345678901234567890,{\"é\":\"A b\"}]}");
  }

  @Test
  void aPathAtAnyDepthGivesAnArrayWithNoPlaceholders() {
    Run.of("{\"id\":1,\"xs\":[{\"a\":{\"id\":2}},{},3]}", "-f", "**.id:long", "-o", "xs.**.no")
        .printsAndWarns("no row has 'xs.**.no'", "{\"**.id\":[1,2],\"xs.**.no\":[]}");
  }

  @Test
  void aWildcardGivesAnArrayWhichStaysAlignedWhenOptional() {
    Run.of(
            "{\"xs\":[{\"a\":1,\"b\":2},{\"a\":3}],\"m\":{\"k\":4}}",
            "-f",
            "xs[*].a",
            "-o",
            "xs[*].b",
            "-f",
            "m.*",
            "-o",
            "none[*]")
        .printsAndWarns(
            "no row has 'none[*]'",
            "{\"xs[*].a\":[1,3],\"xs[*].b\":[2,null],\"m.*\":[4],\"none[*]\":[]}");
  }

  @Test
  void aNullIsAValueUnlessTheColumnHasAType() {
    Run.of("{\"a\":null}", "-f", "a").prints("{\"a\":null}");
    Run.of("{\"a\":null}", "-o", "a:long").prints("{\"a\":null}");
    Run.of("{\"a\":null}", "-f", "a:long").fails(1, "a: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "long|12.0|12",
        "long|1.2e1|12",
        "double|18.50|18.50",
        "string|\"\\u0041\"|\"A\"",
        "boolean|true|true"
      })
  void aTypedColumnIsNamedByItsPathAlone(String type, String value, String printed) {
    Run.of("{\"a\":" + value + "}", "-f", "a:" + type).prints("{\"a\":" + printed + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"long|1.5", "long|\"1\"", "double|\"1\"", "double|1e999", "string|1", "boolean|0"})
  void aValueOfAnotherTypeIsAFaultEvenInAnOptionalColumn(String type, String value) {
    Run.of("{\"a\":" + value + "}", "-o", "a:" + type).fails(1, "a: expected", "line 1, column 6");
  }

  @Test
  void theRangeOfADoubleIsJudgedByItsWholeExponent() {
    String huge = "0." + "0".repeat(799) + "1e10240";
    String tiny = "{\"a\":1" + "0".repeat(800) + "e-10240}";
    Run.of("{\"a\":" + huge + "}", "-f", "a:double").fails(1, "outside its range");
    Run.of(tiny, "-f", "a:double").prints(tiny);
  }

  @Test
  void otherColonsAndAtSignsBelongToKeys() {
    Run.of(
            "{\"dc:title\":1,\"a:long\":2,\"@id\":3.0,\"x:y\":4.0}",
            "-f",
            "dc:title",
            "-f",
            "[\"a:long\"]",
            "-f",
            "@id:long",
            "-f",
            "x:y:long")
        .prints("{\"dc:title\":1,\"[\\\"a:long\\\"]\":2,\"@id\":3,\"x:y\":4}");
  }

  @Test
  void aMissingKeyWithAColonListsTheTypes() {
    Run.of("{\"a\":1}", "-f", "a:date").fails(1, "a:date", "string, long, double and boolean");
  }

  @Test
  void eachGivesARowForEveryMatchOfEveryDocument() {
    Run.of(
            "{\"xs\":[{\"a\":1},{\"a\":2,\"b\":0}]}\n{\"xs\":[]}\n{\"xs\":[{\"a\":3}]}",
            "--each",
            "xs[*]",
            "-f",
            "a",
            "-o",
            "b")
        .prints("{\"a\":1,\"b\":null}", "{\"a\":2,\"b\":0}", "{\"a\":3,\"b\":null}");
    Run.of("[1,null]", "--each", "[*]", "-f", "").prints("{\"\":1}", "{\"\":null}");
  }

  @Test
  void aBadRowEndsTheRunAtOnceEvenIfLenient() {
    String rows = "{\"xs\":[{\"a\":1},{},{\"a\":2}]";
    for (String rest : List.of("}", ",\"xs\":[]}")) {
      Run run = Run.of(rows + rest, "--lenient", "--each", "xs[*]", "-f", "a");
      assertThat(run.fails(1, "xs[1].a: required field is missing").out()).isEqualTo("{\"a\":1}\n");

      String lines = rows + rest + "\n{\"xs\":[{\"a\":3}]}";
      run = Run.of(lines, "--lenient", "--skip-bad", "--each", "xs[*]", "-f", "a");
      assertThat(run.out()).isEqualTo("{\"a\":3}\n");
      assertThat(run.err()).startsWith("line 1: xs[1].a: ").contains("skipped 1 of 2 lines");
    }
  }

  @Test
  void aRepeatedKeyOnTheEachPathGivesAllItsRowsIfLenientAndTheFirstIfTrusted() {
    String input = "{\"xs\":[{\"a\":0,\"a\":1}],\"xs\":[{\"a\":2}]}";
    Run.of(input, "--lenient", "--each", "xs[*]", "-f", "a").prints("{\"a\":1}", "{\"a\":2}");
    Run.of(input, "--trusted", "--each", "xs[*]", "-f", "a").prints("{\"a\":0}");
    Run.of(input, "--each", "xs[*]", "-o", "b").fails(1, "xs: ", "--lenient allows that");
  }

  @Test
  void anArrayWhereARowShouldBePointsToEach() {
    Run.of("[{\"a\":1}]", "-f", "a").fails(1, "--each '[*]'");
    Run.of("{\"xs\":[{\"a\":1}]}", "--each", "xs", "-f", "a").fails(1, "--each 'xs[*]'");
  }

  @Test
  void csvHasAHeaderAndQuotesWhatItMust() {
    Run.of(
            "{\"a\":\"x,\\\"y\\\"\\nz\",\"b\":[1,\"k\"],\"c\":-1.50}",
            "-f",
            "a",
            "-f",
            "b",
            "-o",
            "n",
            "-f",
            "c:double",
            "--format",
            "csv")
        .printsAndWarns("no row has 'n'", "a,b,n,c", "\"x,\"\"y\"\"\nz\",\"[1,\"\"k\"\"]\",,-1.50");
  }

  @Test
  void tsvQuotesTabsButNotCommas() {
    Run.of("{\"a\":\"x,y\",\"b\":\"p\\tq\"}", "-f", "a", "-f", "b", "--format", "tsv")
        .prints("a\tb", "x,y\t\"p\tq\"");
  }

  @Test
  void formulasAreDefusedUnlessRawCellsAreAskedFor() {
    String input = "[\"=1+1\",\"+1\",\"-1\",\"@x\",-1,\"a=b\",null,\"\\ud800\"]";
    Run.of(input, "--each", "[*]", "-f", "", "--format", "csv")
        .prints("\"\"", "'=1+1", "'+1", "'-1", "'@x", "-1", "a=b", "\"\"", "\\ud800");
    Run.of("{\"@a\":\"=1\"}", "-f", "@a", "--format", "csv").prints("'@a", "'=1");
    Run.of("{\"@a\":\"=1\"}", "-f", "@a", "--format", "csv", "--raw-cells").prints("@a", "=1");
  }

  @Test
  void rawControlCharactersAreEscapedInTheOutput() {
    String input = "{\"a\":{\"k\t\":\"x\ny\"}}";
    Run.of(input, "--lenient", "-f", "a").prints("{\"a\":{\"k\\t\":\"x\\ny\"}}");
    Run.of(input, "-f", "a").fails(1, "--lenient");
  }

  @Test
  void lenientInputStillGivesStrictOutput() {
    String input = "// note\n{\"a\":0,\"a\":[NaN,{\"b\":-Infinity},],\"c\":NaN}";
    Run.of(input, "--lenient", "-f", "a", "-f", "c:double")
        .prints("{\"a\":[\"NaN\",{\"b\":\"-Infinity\"}],\"c\":\"NaN\"}");
    Run.of(input, "-f", "a").fails(1, "--lenient");
  }

  @Test
  void findsTheHundredNamesOfTheTwitterCorpus() {
    String names = "statuses[*].user.screen_name";
    String file = SharedData.path("corpus/twitter.json").toString();
    Run run = Run.of("", "-f", "search_metadata.count", "-f", names, file);
    assertThat(run.out())
        .startsWith("{\"search_metadata.count\":100,\"" + names + "\":[\"ayuu0123\",");
    JsonValue row = JsonValue.read(Json.view(run.out()));
    assertThat(row.asObject().members().get(names).asArray().elements()).hasSize(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--trusted|-f PATH",
        "-f|Missing required parameter",
        "-f a --formt csv|--format",
        "-f a --format xml|--format",
        "-f $.a|no $ root",
        "-f a --each a[]|[*]",
        "-f a -o [\"a\"]:long|given twice",
        "-o a:int|string, long, double and boolean",
        "-o a:Long|string, long, double and boolean",
        "-f a --threads 0|--threads",
        "-f a --charset klingon|unknown charset",
        "-f a nowhere.json|nowhere.json: no such file",
        "-f a src|src: is a directory",
        "--as x -f a|column before it",
        "-f a --as x --as y|column before it",
        "-f a --as b -f b|two columns are named 'b'",
        "-f -o a|-o is an option",
        "--mask --tolerant|--tolerant is an option",
        "--key|--each",
        "--parent a|--each",
        "--where a|PATH=VALUE",
        "--where a=>1|write >=",
        "--mask a:string|no type",
        "--where a=1 --format csv|need columns",
        "--paths -f a|no column",
        "--mask a -f a|no column"
      })
  void wrongUsageExitsWithTwoBeforeAnyOutput(String args, String message) {
    assertThat(Run.of("{\"a\":1}", args.split(" ")).fails(2, message).out()).isEmpty();
  }

  @Test
  void asNamesTheColumnBeforeIt() {
    Run.on("{'a':{'b':1},'c':2}", "-f a.b:long --as x -f c").gives("{'x':1,'c':2}");
    Run.on("{'a':{'b':1},'c':2}", "-f c -o a.b --as x --format csv").gives("c,x", "2,1");
  }

  @Test
  void aKeyMayStartWithADash() {
    Run.on("{'-href':1,'-V2':2,'--x':3}", "-f -href -o -V2 -f --x")
        .gives("{'-href':1,'-V2':2,'--x':3}");
    Run.on("{'--key':1}", "-f --key").gives("{'--key':1}");
  }

  @Test
  void oneRawColumnIsPrintedAsItIs() {
    Run.on("{'a':'x\\ty\\\\z\\n='}{'a':1.50}{'a':null}{'a':['k', 1]}", "-f a --format raw")
        .gives("x\ty\\z\n=", "1.50", "", "['k',1]");
  }

  @Test
  void severalRawColumnsHaveTabsBetweenAndEscapesInside() {
    Run.on("{'a':'x\\ty\\\\z\\r\\n','b':null,'c':'=1'}", "-f a -f b -f c --format raw")
        .gives("x\\ty\\\\z\\r\\n\t\t=1");
  }

  @Test
  void theWholeValueInRawTurnsAnArrayIntoJsonLines() {
    Run.on("[{'a':\n 'x\\ny'}, [1], null]", "--each [*] -f  --format raw")
        .gives("{'a':'x\\ny'}", "[1]", "null");
  }

  @Test
  void versionNamesTheKernel() {
    assertThat(Run.of("", "--version").out()).startsWith("fieldscan 0.").contains(Json.kernel());
  }
}
