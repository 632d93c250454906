package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScrubTest {
  @Test
  void masksAndDropsAndLeavesEveryOtherByte() {
    Run.on(
            "{'pw':{'x':1}, 'n':1.50,'t':'\\u00e9','u':[ {'pw':2}]}\n{'n':2}",
            "--mask **.pw --drop n")
        .gives("{'pw':'***','t':'\\u00e9','u':[ {'pw':'***'}]}", "{}");
  }

  @Test
  void aRepeatedKeyIsNeverPassedOn() {
    for (String mode : new String[] {"", " --trusted", " --lenient"}) {
      assertThat(Run.on("{'pw':'secret','pw':'secret'}", "--mask pw" + mode).out())
          .doesNotContain("secret");
    }
    Run.on("{'pw':'secret','pw':'secret'}", "--mask pw --trusted").gives("{'pw':'***','pw':'***'}");
  }

  @Test
  void aConditionSeesTheValueBeforeItIsMasked() {
    Run.on("{'pw':'a','n':1}{'pw':'b','n':2}", "--mask pw --where pw=b")
        .gives("{'pw':'***','n':2}");
  }

  @Test
  void underEachTheRecordsAreTheRows() {
    Run.on("{'xs':[{'a':1,'b':2},{'a':3}]}", "--each xs[*] --drop a").gives("{'b':2}", "{}");
  }

  @Test
  void aDamagedRecordIsNotPrinted() {
    String input = "{'pw':'a'}\n{'a':1 'pw':'secret'}\n{'pw':'c'}\n";
    assertThat(Run.on(input, "--mask pw").fails(1, "line 2").out()).isEqualTo("{\"pw\":\"***\"}\n");
    assertThat(Run.on(input, "--mask pw --skip-bad").fails(0, "line 2").out())
        .isEqualTo("{\"pw\":\"***\"}\n".repeat(2));
  }

  @Test
  void goesThroughAnEmbeddedStringWhichStaysAString() {
    String input = "{'log':'{\\'pw\\':\\'secret\\',\\'n\\':1}'}";
    String masked = "{'log':'{\\'pw\\':\\'***\\',\\'n\\':1}'}";
    Run.on(input, "--embedded log --mask log.pw").gives(masked);
    Run.on(input, "--embedded log --mask **.pw").gives(masked);
  }

  @Test
  void lenientInputGivesStrictJsonWithoutItsComments() {
    Run.on("{'pw':1, /* was secret */ 'n':NaN,}", "--mask pw --lenient")
        .gives("{'pw':'***','n':'NaN'}");
  }

  @Test
  void lenientJsonInAStringIsMaskedToo() {
    for (String mode : new String[] {"", " --tolerant"}) {
      Run.on(
              "{'l':'{\\'pw\\':\\'secret\\',\\'a\\':NaN}'}",
              "--embedded l --mask l.pw --lenient" + mode)
          .gives("{'l':'{\\'pw\\':\\'***\\',\\'a\\':\\'NaN\\'}'}");
    }
  }

  @Test
  void aToleratedStringThatMayHoldThePathIsMaskedWhole() {
    for (String broken :
        new String[] {"{\\'pw\\':\\'secret\\',\\'a", "{\\'pw\\':1} x", "12:00 {\\'pw\\':1}"}) {
      for (String mode : new String[] {"--mask l.pw", "--drop **.pw", "--mask l.* --trusted"}) {
        Run.on("{'l':'" + broken + "'}{'l':'pw reset'}", "--embedded l --tolerant " + mode)
            .gives("{'l':'***'}", "{'l':'pw reset'}");
      }
      Run.on("{'l':'" + broken + "'}", "--embedded l --mask l.pw").fails(1, "l: ", "--tolerant");
    }
  }

  @Test
  void anEmbeddingCountsThoughTheRowsAreMoreThanItNames() {
    String input = "{'e':[{'m':'{\\'pw\\':1}'}]}";
    for (String paths :
        new String[] {
          "**.e[*] --embedded e[*].m", "*[*] --embedded e[*].m", "e[*] --embedded e[0].m"
        }) {
      Run.on(input, "--mask m.pw --each " + paths).gives("{'m':'{\\'pw\\':\\'***\\'}'}");
    }
  }

  @Test
  void aFaultShowsNoExcerpt() {
    assertThat(Run.on("{'pw':'secret','x':tru}", "--mask pw").fails(1, "column").err())
        .doesNotContain("secret");
  }

  @Test
  void saysSoIfNoRecordHadAnyOfThePaths() {
    Run.on("{'pw':1}", "--mask password").fails(0, "nothing was masked or dropped");
    Run.on("{}{'pw':1}", "--mask password --drop pw").gives("{}", "{}");
  }
}
