package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  @Test
  void aTolerantFieldThatIsRequiredIsMissing() {
    assertThat(failure(() -> get("{'a':'x'}", "a", INT.tolerant()))).isEqualTo("Missing a");
    assertThat(failure(() -> get("{'a':'x'}", "a.b", INT.tolerant()))).isEqualTo("Missing a.b");
  }

  @Test
  void toleranceShowsThroughMapAndLazyButDoesNotCoverALaterFunction() {
    assertThat(get("{'a':'x'}", "a.b", lazy(INT::tolerant).map(n -> 6 / n).orElse(-1)))
        .isEqualTo(-1);
    assertThat(get("{'a':0}", "a", INT.map(n -> 6 / n).tolerant().orElse(-1))).isEqualTo(-1);
    assertThat(failure(() -> get("{'a':0}", "a", INT.tolerant().map(n -> 6 / n).orElse(-1))))
        .isEqualTo("Incompatible a");
  }

  @Test
  void aTolerantFieldDoesNotExcuseAStrictOneOnItsPath() {
    assertThat(
            failure(
                () ->
                    Scans.compiled(
                        "{'a':1}",
                        Field.of("a.b", INT.tolerant().orElse(0)),
                        Field.of("a.c", INT.orElse(0)))))
        .isEqualTo("Incompatible a");
  }

  @Test
  void aTolerantTargetLeavesOutWhatDoesNotFit() {
    String log =
        logged(
            "{'xs':[{'n':1},'x',{'n':'y'},{},{'n':5}],'ys':7}",
            (view, out) -> {
              var all = Slot.all(INT);
              var none = Slot.all(INT);
              var one = Slot.of(INT);
              Target callback = reader -> out.add(reader.path());
              Json.scan(
                  view,
                  "xs[*].n",
                  Target.tolerant(Target.many(all, callback)),
                  "ys[*]",
                  Target.tolerant(none),
                  "ys.n",
                  Target.tolerant(one));
              out.addAll(List.of(all, none, one));
            });
    assertThat(log).isEqualTo("[xs[0].n, xs[2].n, xs[4].n, Slot[[1, 5]], Slot[[]], Slot[]]");
  }

  @Test
  void aCallbackCanHandItsValueToATolerantTarget() {
    String log =
        logged(
            "[1,'x',null,4]",
            (view, out) -> {
              var all = Slot.all(INT);
              Json.scan(view, "[*]", Target.tolerant(all)::accept);
              out.add(all.get());
            });
    assertThat(log).isEqualTo("[[1, 4]]");
  }

  @Test
  void eachGivesAPlaceholderForAnElementThatDoesNotFit() {
    JsonScanner<Integer> scanner = Json.scanner(INT.tolerant().orElse(-1));
    assertThat(
            logged(
                "[{'n':1},2,{'n':[]}]",
                (view, out) -> scanner.each(view, "[*].n").forEach(out::add)))
        .isEqualTo("[1, -1, -1]");
  }
}
