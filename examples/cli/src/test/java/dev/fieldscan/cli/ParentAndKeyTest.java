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
  void anOuterColumnMayStandBeforeOrAfterTheRowsOrBeAbsent() {
    Run.on(
            "{'os':[{'id':1,'xs':[{'s':'a'},{'s':'b'}]},{'xs':[{'s':'c'}],'id':2},{'xs':[{'s':'d'}]}],'id':9}",
            "--each os[*].xs[*] --outer id -f s --key --parent id --as top --format csv")
        .gives("id,s,key,top", "1,a,0,9", "1,b,1,9", "2,c,0,9", ",d,0,9");
  }

  @Test
  void theOuterElementIsTheNearestOneAroundTheRow() {
    String orders = "{'o':{'k':{'id':1,'c':{'n':'A'},'xs':[{'id':2,'p':{'n':'B'}}]}}}";
    Run.on(orders, "--each o.*.c --outer id -f n").gives("{'id':1,'n':'A'}");
    Run.on(orders, "--each o.*.xs[*].p --outer id -f n").gives("{'id':2,'n':'B'}");
    Run.on(orders, "--each o.*.**.p --outer id -f n").gives("{'id':1,'n':'B'}");
    Run.on(orders, "--each o.* --outer id -f n").fails(2, "--outer", "--parent");
  }

  @Test
  void anOuterElementMayBeInsideAStringOrHoldOne() {
    String inner = "'{\\'xs\\':[1],\\'id\\':7}'";
    Run.on("[" + inner + "]", "--embedded [*] --each [*].xs[*] --outer id -f  --as x")
        .gives("{'id':7,'x':1}");
    Run.on(
            "[{'s':" + inner + ",'id':8}]",
            "--embedded [*].s --each [*].s.xs[*] --outer id --outer s.id")
        .gives("{'id':8,'s.id':7}");
  }

  @Test
  void anOuterColumnThatNoElementHadIsNamedWithItsNearKey() {
    Run.on("[{'order_id':1,'xs':[1]}]", "--each [*].xs[*] --outer orderId")
        .fails(0, "no element around a row has 'orderId'", "order_id");
  }

  @Test
  void underAnyDepthAnElementWithoutRowsNeedNotSuitTheOuterColumn() {
    Run.on("{'o':[{'id':1,'i':[7]},'note',[]]}", "--each **.o[*].i[*] --outer id -f  --as x")
        .gives("{'id':1,'x':7}");
  }

  @Test
  void aConditionOnAnOuterColumnIsToldThatItSeesTheRowAlone() {
    Run.on("[{'id':1,'xs':[{}]}]", "--each [*].xs[*] --outer id --where id=1")
        .fails(0, "the row alone");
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
