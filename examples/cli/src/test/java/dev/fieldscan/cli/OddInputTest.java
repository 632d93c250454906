package dev.fieldscan.cli;

import org.junit.jupiter.api.Test;

/** {@code --tolerant} and {@code --embedded}. */
class OddInputTest {
  private static final String DOCKER = "{'log':'{\\'level\\':\\'error\\',\\'n\\':[1,2]}\\n','s':0}";

  @Test
  void anOptionalColumnThatMeetsAnotherShapeIsNullOnlyIfTolerated() {
    String input = "{'e':{'code':1}}{'e':'boom'}{'e':{'code':'x'}}{'e':[]}";
    Run.on(input, "-o e.code:long --as c --tolerant")
        .gives("{'c':1}", "{'c':null}", "{'c':null}", "{'c':null}");
    Run.on(input, "-o e.code:long").fails(1, "end the path there");
    Run.on(input, "-f e.code:long --tolerant").fails(1, "expected an object");
  }

  @Test
  void aDocumentWithoutTheContainerGivesNoRowsOnlyIfTolerated() {
    String input = "{}{'xs':null}{'xs':'none'}{'xs':[{'a':1}]}";
    Run.on(input, "--each xs[*] -f a --tolerant").gives("{'a':1}");
    Run.on(input, "--each xs[*] -f a").fails(1, "xs", "--tolerant");
  }

  @Test
  void toleranceHidesNeitherBrokenJsonNorAMissingRequiredColumn() {
    Run.on("{'e':[1,]}", "-o e.code --tolerant").fails(1, "line 1");
    Run.on("{'xs':[{}]}", "--each xs[*] -f a --tolerant").fails(1, "xs[0].a");
  }

  @Test
  void columnsConditionsAndRowsGoThroughAnEmbeddedString() {
    Run.on(DOCKER, "--embedded log -f log.level -f s -f log.n[*]")
        .gives("{'log.level':'error','s':0,'log.n[*]':[1,2]}");
    Run.on(DOCKER + "{'log':'{}'}", "--embedded log --where log.level=error").gives(DOCKER);
    Run.on(DOCKER, "--embedded log --each log.n[*] --key -f  --parent log.level --format raw")
        .gives("0\t1\terror", "1\t2\terror");
    Run.on(DOCKER, "-f log.level").fails(1, "--embedded");
  }

  @Test
  void anEmbeddingMayBeNamedFromTheRowOrFromTheDocument() {
    String input = "{'events':[{'m':'{\\'a\\':1}'}]}";
    Run.on(input, "--each events[*] --embedded m -f m.a").gives("{'m.a':1}");
    Run.on(input, "--each events[*] --embedded events[*].m -f m.a").gives("{'m.a':1}");
  }

  @Test
  void embeddingsNest() {
    Run.on("{'a':'{\\'b\\':\\'[7]\\'}'}", "--embedded a --embedded a.b -f a.b[0] --format raw")
        .gives("7");
  }

  @Test
  void aStringThatIsNotJsonIsAFaultUnlessTolerated() {
    String input = "{'log':'starting'}" + DOCKER;
    Run.on(input, "--embedded log -o log.level").fails(1, "log", "--tolerant");
    Run.on(input, "--embedded log -o log.level --tolerant --format raw").gives("", "error");
  }

  @Test
  void aWildcardGoesThroughTheStringAmongItsMatches() {
    Run.on("{'l':'{\\'a\\':1}','m':{'a':2}}", "--embedded l -f *.a").gives("{'*.a':[1,2]}");
    Run.on("{'l':'{\\'a\\':1}','s':'text'}", "--embedded l --where *.a=1 -f s")
        .gives("{'s':'text'}");
  }

  @Test
  void aToleratedStringThatIsDamagedGivesNoneOfItsRows() {
    Run.on(
            "{'l':'[1,2,x]'}{'l':'[3] x'}{'l':'[4]'}",
            "--embedded l --each l[*] -f  --tolerant --format raw")
        .gives("4");
  }

  @Test
  void aWildcardIsAColumnBesideOneThatGoesThroughIt() {
    Run.on("{'log':'{\\'level\\':1}'}", "--embedded log -o * -o *.level")
        .gives("{'*':['{\\'level\\':1}'],'*.level':[1]}");
  }
}
