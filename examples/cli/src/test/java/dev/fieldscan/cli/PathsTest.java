package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.SharedData;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathsTest {
  private static String joined(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }

  @Test
  void listsEachPathOnceWithItsKindsAndCount() {
    Run.on("{'a':1,'xs':[{'b':'s'},{'b':null},true]}{'a':'x','m':{}}", "--paths")
        .gives(
            "a\tstring,number\t2",
            "xs\tarray\t1",
            "xs[*]\tobject,boolean\t3",
            "xs[*].b\tstring,null\t2",
            "m\tobject\t1");
  }

  @Test
  void aMapOfManyKeysIsFoldedWithoutLosingACount() {
    Run.on(joined(5_000, "\n", i -> "{'users':{'u" + i + "':{'age':1}}}"), "--paths")
        .gives("users\tobject\t5000", "users.*\tobject\t5000", "users.*.age\tnumber\t5000");
  }

  @Test
  void pathsThatNeverRepeatAreListedUpToALimitWhichIsNamed() {
    String input =
        joined(
            30_000,
            "\n",
            i ->
                joined(16, "", bit -> (i >> bit & 1) == 0 ? "{'a':" : "{'b':")
                    + "1"
                    + "}".repeat(16));
    assertThat(Run.on(input, "--paths").fails(0, "too many").out().lines().count())
        .isBetween(10_000L, 20_000L);
  }

  @Test
  void everyListedPathIsOneThatAColumnTakes() {
    String input =
        "{'a.b':1,'':2,'*':3,'x:long':4,'dc:title':5,'$':6,'q\\'[':7,'t\\tb':8,'-f':9,'b\\\\s':10}";
    List<String> paths =
        Run.on(input, "--paths").out().lines().map(line -> line.split("\t")[0]).toList();
    assertThat(paths).hasSize(10);
    for (int i = 0; i < paths.size(); i++) {
      Run.of(Run.json(input), "-f", paths.get(i), "--format", "raw").prints(String.valueOf(i + 1));
    }
  }

  @Test
  void combinesWithRowsConditionsEmbeddingsAndFormats() {
    Run.on(
            "[{'t':1,'m':'{\\'a\\':2}'},{'t':2,'other':0}]",
            "--paths --each [*] --where t=1 --embedded m --format csv")
        .gives("path,kinds,count", "t,number,1", "m,object,1", "m.a,number,1");
  }

  @Test
  void aSkippedLineIsNotCounted() {
    assertThat(Run.on("{'a':1}\n{'a':2,'b':\n", "--paths --skip-bad").fails(0, "line 2").out())
        .isEqualTo("a\tnumber\t1\n");
  }

  @Test
  void showsTheShapeOfTheCorpusFiles() {
    assertThat(Run.of("", "--paths", SharedData.path("corpus/twitter.json").toString()).out())
        .contains("\nstatuses[*].user.screen_name\tstring\t100\n");
    assertThat(Run.of("", "--paths", SharedData.path("corpus/citm_catalog.json").toString()).out())
        .contains("\nevents.*.name\tstring\t184\n");
  }

  @Test
  void pathsOfThousandsOfCharactersAreOnlyCounted() {
    String input = ("{'" + "k".repeat(250) + "':").repeat(900) + "1" + "}".repeat(900);
    assertThat(Run.on(input, "--paths").fails(0, "too long").out()).hasSizeBetween(10_000, 50_000);
  }
}
