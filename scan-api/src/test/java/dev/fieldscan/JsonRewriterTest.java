package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Edit.keep;
import static dev.fieldscan.Edit.put;
import static dev.fieldscan.Edit.remove;
import static dev.fieldscan.Edit.replace;
import static dev.fieldscan.Edit.update;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.EveryInput;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonRewriterTest {
  private static String edited(String json, Edit... edits) {
    JsonRewriter rewriter = Json.rewriter(edits);
    return EveryInput.agreed(json, view -> new String(rewriter.apply(view), UTF_8))
        .replace('"', '\'');
  }

  @Test
  void aRemovedValueTakesOneCommaWithIt() {
    String json = "{ 'a': 1, 'b': [2], 'c': 3 }";
    assertThat(edited(json, remove("a"))).isEqualTo("{ 'b': [2], 'c': 3 }");
    assertThat(edited(json, remove("b"))).isEqualTo("{ 'a': 1, 'c': 3 }");
    assertThat(edited(json, remove("c"), remove("b[0]"))).isEqualTo("{ 'a': 1, 'b': [] }");
    assertThat(edited(json, remove("*"))).isEqualTo("{  }");
    assertThat(edited("[0,1,2,3]", remove("[0]"), remove("[1]"), remove("[3]"))).isEqualTo("[2]");
  }

  @Test
  void aSeparatorLongerThanTheWindowIsStillCutRight() {
    String gap = " ".repeat(9000);
    assertThat(
            edited(
                "{'a':1" + gap + "," + gap + "'b'" + gap + ":2" + gap + "}",
                remove("b"),
                put("c", 3)))
        .isEqualTo("{'a':1" + gap + ",'c':3" + gap + "}");
  }

  @Test
  void aLongKeyStaysInHandWhileItsLiteralIsLookedAt() {
    String key = "k".repeat(60);
    for (int shift = 0; shift < 70; shift++) {
      String json = "{'a':'" + "x".repeat(shift) + "','" + key + "':false}";
      assertThat(edited(json, remove(key))).isEqualTo("{'a':'" + "x".repeat(shift) + "'}");
      assertThat(edited(json, keep(key))).isEqualTo("{'" + key + "':false}");
    }
  }

  @Test
  void everyOccurrenceIsEditedHoweverItsKeyIsSpelled() {
    JsonRewriter mask = Json.rewriter(replace("**.pw", "*"));
    JsonView twice =
        Json.view(quoted("{'pw':1.50,'x':[{'p\\u0077':'s'},1e2],'pw':null}"))
            .with(JsonOptions.TRUSTED);
    for (int i = 0; i < 100; i++) {
      assertThat(mask.apply(twice))
          .asString(UTF_8)
          .isEqualTo(quoted("{'pw':'*','x':[{'p\\u0077':'*'},1e2],'pw':'*'}"));
    }
  }

  @Test
  void theOuterEditWinsAndThenTheFirst() {
    assertThat(edited("{'a':{'b':1},'c':2}", remove("a.b"), replace("*", 0), remove("c")))
        .isEqualTo("{'a':0,'c':0}");
  }

  @Test
  void putReplacesOrAddsWithTheWayThere() {
    assertThat(edited("{'a':1 }", put("a", 2), put("m.x", 3), put("m.y", List.of())))
        .isEqualTo("{'a':2,'m':{'x':3,'y':[]} }");
    assertThat(edited("[null,{},{'a':1}]", remove("[*].a"), put("[*].b", true)))
        .isEqualTo("[{'b':true},{'b':true},{'b':true}]");
    assertThat(failure(() -> edited("{'m':[]}", put("m.x", 1)))).isEqualTo("Incompatible m");
  }

  @Test
  void updateLeavesANullAloneAndThrowsWhatFails() {
    assertThat(edited("[2,null]", update("[*]", INT, n -> 6 / n))).isEqualTo("[3,null]");
    assertThat(edited("[null]", update("[*]", LITERAL, text -> text))).isEqualTo("['null']");
    assertThat(failure(() -> edited("[2,0]", update("[*]", INT, n -> 6 / n))))
        .isEqualTo("Incompatible [1]");
    assertThat(failure(() -> edited("['2']", update("[*]", INT, n -> n))))
        .isEqualTo("Incompatible [0]");
  }

  @Test
  void aResultThatIsNotJsonIsBlamedOnTheUpdate() {
    assertThat(thrown(() -> edited("[2]", update("[*]", INT, n -> new Object()))).reason())
        .contains("update gave a java.lang.Object");
  }

  @Test
  void goodLinesAreWrittenWhateverTheHandlerThrows() {
    var written = new ByteArrayOutputStream();
    assertThrows(
        AssertionError.class,
        () ->
            Json.rewriter()
                .lines(
                    Json.view("{}\n{\n[]"),
                    written,
                    e -> {
                      throw new AssertionError(e);
                    }));
    assertThat(written.toString(UTF_8)).isEqualTo("{}\n");
  }

  @Test
  void keepLeavesOnlyKeptValuesAndWhatIsAroundThem() {
    String json =
        "{'id': 1, 'x': {'y': 2}, 'items': [{'sku': [ 7 ], 'n': 1}, {'n': 2}, 3], 'u': {'pw': 's', 'n': 1}}";
    assertThat(
            edited(json, keep("id"), keep("x.z"), keep("items[*].sku"), keep("u"), remove("**.pw")))
        .isEqualTo("{'id':1,'items':[{'sku':[ 7 ]}],'u':{'n': 1}}");
    assertThat(edited("[1]", keep("id"))).isEqualTo("[]");
  }

  @Test
  void editsThatMakeNoSenseAreRefusedAtOnce() {
    for (Runnable edit :
        List.<Runnable>of(
            () -> remove(""),
            () -> put("a[0]", 1),
            () -> put("**.a", 1),
            () -> put("", 1),
            () -> replace("a", Double.NaN))) {
      assertThatIllegalArgumentException().isThrownBy(edit::run);
    }
  }

  @Test
  void anExtensionIsRefusedSinceTheOutputHasToBeJson() {
    JsonView commented = Json.view("[1 /* one */]").with(JsonOptions.LENIENT);
    assertThat(thrown(() -> Json.rewriter().apply(commented)).advice())
        .contains("strict JSON")
        .doesNotContain("LENIENT");
  }

  @Test
  void goodLinesAreFlushedBeforeTheNextIsWaitedFor() {
    var written = new ByteArrayOutputStream();
    List<String> seenAtEachRead = new ArrayList<>();
    Iterator<String> chunks = List.of(" {'pw':1}\r\n\n", "{'pw':2} x\n{'pw'", ":3}").iterator();
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            seenAtEachRead.add(written.toString(UTF_8));
            return chunks.hasNext()
                ? new ByteArrayInputStream(quoted(chunks.next()).getBytes(UTF_8))
                    .read(into, offset, length)
                : -1;
          }
        };
    List<Long> bad = new ArrayList<>();
    Json.rewriter(replace("pw", 0))
        .lines(Json.view(in), new BufferedOutputStream(written), e -> bad.add(e.line()));

    assertThat(seenAtEachRead.get(1)).isEqualTo(quoted(" {'pw':0}\r\n"));
    assertThat(written.toString(UTF_8)).isEqualTo(quoted(" {'pw':0}\r\n{'pw':0}\n"));
    assertThat(bad).containsExactly(3L);
  }
}
