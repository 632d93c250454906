package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParentAndKeyTest {
  @Test
  void aParentColumnMayStandBeforeOrAfterTheRows() {
    Run.on(
            "{'p':1,'xs':[{'a':1},{'a':2}],'q':{'r':3}} {'q':{'r':5},'p':4,'xs':[{'a':6}]}",
            "--each xs[*] --parent p -f a --parent q.r --format csv")
        .gives("p,a,q.r", "1,1,3", "1,2,3", "4,6,5");
  }

  @Test
  void aParentThatADocumentLacksIsNullAndNotThatOfTheOneBefore() {
    Run.on("{'p':1,'xs':[1]}{'xs':[2]}", "--each xs[*] --parent p -f  --as x")
        .gives("{'p':1,'x':1}", "{'p':null,'x':2}");
  }

  @Test
  void aParentMayLieAmongTheRows() {
    Run.on("{'xs':[{'a':1},{'a':2}]}", "--each xs[*] -f a --parent xs[1].a --as second")
        .gives("{'a':1,'second':2}", "{'a':2,'second':2}");
  }

  @Test
  void moreRowsThanAreHeldInMemoryWaitForALateParentInOrder() {
    String padding = "é".repeat(500);
    String rows =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "'" + i + padding + "'")
            .collect(Collectors.joining(","));
    Run run = Run.on("{'xs':[" + rows + "],'p':7}", "--each xs[*] -f  --parent p --format raw");
    assertThat(run.out().lines().toList())
        .isEqualTo(IntStream.range(0, 10_000).mapToObj(i -> i + padding + "\t7").toList());
  }

  @Test
  void theKeyIsAStringForAMemberAndANumberForAnElement() {
    Run.on("{'m':{'a.b':{'v':1},'7':{'v':2},'*':{'v':3},'':{'v':4}}}", "--each m.* --key -f v")
        .gives("{'key':'a.b','v':1}", "{'key':'7','v':2}", "{'key':'*','v':3}", "{'key':'','v':4}");
    Run.on("[{'v':1},{'v':2}]", "--each [*] --key --as n --where v=2").gives("{'n':1}");
  }

  @Test
  void theKeyIsThatOfTheLastWildcard() {
    Run.on("{'a':{'x':{'v':{'n':1}}}}", "--each *.*.v --key -f n").gives("{'key':'x','n':1}");
  }
}
