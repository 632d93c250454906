package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What the command says to help: warnings, the way out of a fault, and {@code --help}. */
class AdviceTest {
  @Test
  void anOptionalColumnThatNoRowHadIsNamedOnceWithItsNearKey() {
    Run run = Run.on("{'n':1}{'user_id':1}{'user_id':2}", "-o userId -o n");
    assertThat(run.fails(0, "no row has 'userId'", "user_id").err()).hasLineCount(1);
    assertThat(run.out()).hasLineCount(3);
    Run.on("{'xs':[{'log.level':1}]}", "--each xs[*] -o log.level").fails(0, "[\"log.level\"]");
  }

  @Test
  void thereIsNoWarningIfOneRowHadTheColumnOrThereWereNoRows() {
    Run.on("{}{'a':null}", "-o a").gives("{'a':null}", "{'a':null}");
    Run.on("[]", "--each [*] -o a").printsNothing();
  }

  @Test
  void aMissingFieldMentionsTheOptionalColumnAndNothingOfJava() {
    Run run = Run.on("{'total_count':1}", "-f totalCount").fails(1, "-o ", "total_count");
    assertThat(run.err()).doesNotContain("Naming", "@", "()");
    assertThat(Run.on("{'a':{'b':1}}", "-f /a/b").fails(1, "Pointer").err())
        .doesNotContain("FieldPath");
  }

  @Test
  void aValueOfAnotherKindNamesTheMendInTheCommandsTerms() {
    for (Run run :
        List.of(
            Run.on("{'xs':[1]}", "-f xs.length").fails(1, "no length"),
            Run.on("{'xs':[]}", "-o xs.length").fails(1, "no length"),
            Run.on("[{'length':1}]", "-f length").fails(1, "--each '[*]'"),
            Run.on("{'xs':[{'count':1}]}", "-f xs.count").fails(1, "[*]"),
            Run.on("[[1]]", "-f [*].length").fails(1, "no length"),
            Run.on("{'c':['x']}", "-f c[0].x -o d.length").fails(1, "any shape"),
            Run.on("{'xs':[]}", "-o xs.size()").fails(1, "no length"),
            Run.on("{'xs':''}", "-o xs.length").fails(1, "no length"),
            Run.on("{'xs':[]}", "-f xs|length").fails(1, "no length"),
            Run.on("{'xs':[]}", "--where xs.length>0").fails(0, "no length"),
            Run.on("[{'a':1}]", "--where a=1").fails(0, "--each '[*]'"),
            Run.on("{'xs':[{'a':1}]}", "--where xs.a=1").fails(0, "[*]"),
            Run.on("{'sequence':[{'a':1}]}", "-f sequence.0.a").fails(1, "[0]", "[*]"),
            Run.on("{'a':{'b':1}}", "-f a[0]").fails(1, "by a key"),
            Run.on("{'a':{'b':1}}", "-f a:string").fails(1, "one of its keys"),
            Run.on("{'a':'x'}", "-f a[0]").fails(1, "one value"),
            Run.on("{'a':1}", "-f a:string").fails(1, "no type"),
            Run.on("{'data':{'id':1}}", "-f id").fails(1, "data.id"),
            Run.on("[INFO] started", "-f id").fails(1, "not JSON"))) {
      assertThat(run.err()).doesNotContain("olerant", "Decoders", "@", "()");
    }
    Run.on("{'a':[]}", "-o a.b").fails(1, "--tolerant");
  }

  @Test
  void anOptionOfJqIsAnsweredWithItsCounterpart() {
    Run.on("{}", "-r -f a").fails(2, "--format raw");
  }

  @Test
  void helpNamesEveryOptionAndFitsATerminal() {
    String help = Run.of("", "--help").out();
    assertThat(List.of(help.split("[\\s,]+")))
        .containsAll(new CommandLine(new Arguments()).getCommandSpec().optionsMap().keySet());
    assertThat(help.lines()).hasSizeLessThanOrEqualTo(60).allMatch(line -> line.length() <= 80);
  }
}
