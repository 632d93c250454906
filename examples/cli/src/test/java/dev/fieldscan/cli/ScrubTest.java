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
  void aFaultQuotesNeitherAKeyNorAValue() {
    for (String input :
        new String[] {
          "{'pw':secret}", "{'pw':{'secret':[1,}}", "{'pw':'secret'}", "{'pw':{'secret':1}}x"
        }) {
      for (String mode : new String[] {"", " --skip-bad"}) {
        Run run = Run.on(input, "--mask **.pw --each pw.Secret" + mode);
        assertThat(run.err()).contains("line 1").doesNotContain("secret");
      }
    }
  }

  @Test
  void eachPathThatNeverMatchedGetsAWarningWithItsLikelySpelling() {
    String input = "{'users':[{'Token':1}],'pw':'***'}";
    String row = Run.json(input);
    String warning = "nothing was masked or dropped by ";
    Run.on(input, "--mask pw --drop x").printsAndWarns(warning + "--drop 'x'", row);
    Run.on(input, "--mask users.*.Token --mask pw")
        .printsAndWarns(warning + "--mask 'users.*.Token'; did you mean 'users[*].Token'?", row);
    Run.on(input, "--mask **.token").fails(0, "did you mean '**.Token'?");
    Run.on(input, "--each users[*] --mask users[*].Token")
        .fails(0, "paths start at the row; did you mean 'Token'?");
  }

  @Test
  void aPathThatAnotherOverrulesHasStillMatched() {
    Run.on("{'a':{'b':1}}", "--mask a --mask a.b --drop **.b").gives("{'a':'***'}");
    Run.on("{'a':{'b':1}}", "--mask-key a --mask a.b").gives("{'a':'***'}");
  }

  @Test
  void anyDepthCoversTheKeysOnTheWayToARow() {
    String input = "{'user':{'pw':['s'],'n':1}}";
    Run.on(input, "--each user.* --mask **.pw").gives("'***'", "1");
    Run.on(input, "--each user.* --mask-key PW").gives("'***'", "1");
    Run.on(input, "--each user.* --drop **.pw").gives("1");
    Run.on(input, "--each user.pw[*] --mask **.pw").gives("'***'");
    Run.on(input, "--each user --mask **.user.pw").gives("{'pw':'***','n':1}");
    Run.on(input, "--each user --mask **.*").gives("{'pw':'***','n':'***'}");
  }

  @Test
  void otherKeysMeetEmbeddedStrings() {
    String input = "{'log':'{\\'pw\\':1}\\n','s':'text'}";
    for (String mode : new String[] {"", " --tolerant", " --lenient"}) {
      Run.on(input, "--embedded log --mask [...] --mask **.pw" + mode)
          .gives("{'log':'***','s':'***'}");
      Run.on(input, "--embedded [...] --mask log.pw" + mode)
          .gives("{'log':'{\\'pw\\':\\'***\\'}\\n','s':'text'}");
    }
  }

  @Test
  void aRowThatIsAnEmbeddedStringIsOpened() {
    Run.on("{'l':'{\\'pw\\':1}','s':'text'}", "--each * --embedded l --mask pw")
        .gives("'{\\'pw\\':\\'***\\'}'", "'text'");
  }

  @Test
  void everyPieceOfASplitLineIsMasked() {
    String pieces = "{'l':'{\\'pw\\':\\'se'}{'l':'" + "c ".repeat(8192) + "'}{'l':'ret\\'}\\n'}";
    String plain = "{'l':'[INFO] GET \\'/\\' 200\\n'}";
    Run.on(pieces + plain, "--embedded l --tolerant --mask l.pw")
        .gives("{'l':'***'}", "{'l':'***'}", "{'l':'***'}", plain);
  }

  @Test
  void masksKeysAndTextByPattern() {
    Run.on("{'a':[{'X-Token':{'b':1}}],'a.token':2,'n':3}", "--mask-key token")
        .gives("{'a':[{'X-Token':'***'}],'a.token':'***','n':3}");
    Run.on("{'a':['x 12 y 3',12,'\\u00e9']}'4b'", "--mask-text \\d*")
        .gives("{'a':['x *** y ***',12,'\\u00e9']}", "'***b'");
    Run.on("['abcd']", "--mask-text ab --mask-text bcd").gives("['***']");
    Run.on("{'l':'{\\'a\\':\\'x1\\',\\'n\\':1}'}", "--embedded l --mask-text 1")
        .gives("{'l':'{\\'a\\':\\'x***\\',\\'n\\':1}'}");
    Run.on("{}", "--mask-key (").fails(2, "--mask-key takes a regular expression");
    Run.on("['" + "a".repeat(500_000) + "']", "--mask-text (a|bc)*").fails(1, "out of stack");
  }
}
