package dev.fieldscan;

import static dev.fieldscan.Decoders.BASE64;
import static dev.fieldscan.Decoders.HEX;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.TREE;
import static dev.fieldscan.Edit.embedded;
import static dev.fieldscan.Edit.keep;
import static dev.fieldscan.Edit.put;
import static dev.fieldscan.Edit.remove;
import static dev.fieldscan.Edit.rename;
import static dev.fieldscan.Edit.replace;
import static dev.fieldscan.Edit.update;
import static dev.fieldscan.testing.EveryInput.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Conditions, embedded strings, renaming, and what an update writes. */
class RedactionTest {
  private static final Edit COOKIE =
      replace("**.value", "***").ifSibling("name", JsonValue.of("Cookie")::equals);

  private static String edited(String json, Edit... edits) {
    JsonRewriter rewriter = Json.rewriter(edits);
    return EveryInput.agreed(json, view -> new String(rewriter.apply(view), UTF_8))
        .replace('"', '\'');
  }

  @Test
  void theKindsOfEditWorkTogether() {
    var hits = new AtomicInteger();
    JsonRewriter scrub =
        Json.rewriter(
            embedded("log"),
            replace("**.*", "***")
                .ifKey(Pattern.compile("(?i)password|token|secret").asPredicate())
                .onMatch(hits::incrementAndGet),
            replace("**.headers[*].value", "***").ifSibling("name", JsonValue.of("Cookie")::equals),
            remove("**.*").ifScalar(JsonValue::isNull),
            update("**[#*]", STRING, text -> text.replaceAll("\\d{16}", "#"))
                .ifScalar(value -> value instanceof JsonString),
            rename("msg", "message"));
    String json =
        "{'msg':'card 5500123412344444','db.Password':[1],'x':null,"
            + "'headers':[{'value':'a','name':'Cookie'},{'name':'Host','value':'b'}],"
            + "'log':'{\\'Token\\':7,\\'m\\':[\\'5500123412344444\\']}\\n'}";
    assertThat(new String(scrub.apply(Json.view(quoted(json))), UTF_8))
        .isEqualTo(
            quoted(
                "{'message':'card #','db.Password':'***',"
                    + "'headers':[{'value':'***','name':'Cookie'},{'name':'Host','value':'b'}],"
                    + "'log':'{\\'Token\\':\\'***\\',\\'m\\':[\\'#\\']}\\n'}"));
    assertThat(hits).hasValue(2);
  }

  @Test
  void anUpdateHidesNoEditBelowIt() {
    assertThat(
            edited(
                "{'req':{'password':'hunter2'}}",
                replace("**.password", "***"),
                update("req", TREE, same -> same)))
        .isEqualTo("{'req':{'password':'***'}}");
  }

  @Test
  void anUpdateThatReturnsItsArgumentChangesNothing() {
    assertUnchanged("'AQID'", BASE64);
    assertUnchanged("'01ff'", HEX);
    assertUnchanged("'2026-01-05T10:00:00Z'", INSTANT);
    assertUnchanged("{'a': [1.50]}", RAW);
  }

  private static <T> void assertUnchanged(String json, Decoder<T> decoder) {
    assertThat(edited(json, update("", decoder, same -> same))).isEqualTo(json);
  }

  @Test
  void aViewIsWrittenAsItsJsonAndChecked() {
    assertThat(edited("{'a':0}", put("a", Json.view("[1, 2]")))).isEqualTo("{'a':[1, 2]}");
    assertThrows(IllegalArgumentException.class, () -> put("a", Json.view("1,\"admin\":true")));
    assertThrows(
        JsonException.class, () -> edited("[0]", update("[0]", INT, n -> Json.view("1,2"))));
  }

  @Test
  void aStringInWhichNothingChangesStaysByteForByte() {
    String json = "{'log':' {\\u0022a\\u0022 : \\'\\/\\'}\\n'}";
    assertThat(edited(json, embedded("log"), remove("**.pw"))).isEqualTo(json);
  }

  @Test
  void anUpdateThatYieldsToEmbeddedHidesNoOtherEdit() {
    Edit stars = update("**[#*]", STRING, text -> "***").ifScalar(JsonString.class::isInstance);
    String json = "{'log':'{\\'a\\':1,\\'b\\':2}'}";
    assertThat(edited(json, embedded("log"), stars, remove("log"))).isEqualTo("{}");
    assertThat(edited(json, embedded("log"), stars, keep("log.a")))
        .isEqualTo("{'log':'{\\'a\\':1}'}");
    assertThat(edited("{'log':'5500'}", embedded("log"), stars)).isEqualTo("{'log':'***'}");
  }

  @Test
  void aPutGoesThroughAStringAsThroughAnyValue() {
    assertThat(edited("{'log':'null'}", embedded("log"), put("log.a", 1)))
        .isEqualTo("{'log':'{\\'a\\':1}'}");
    assertThrows(
        JsonException.class, () -> edited("{'log':'[]'}", embedded("log"), put("log.a", 1)));
  }

  @Test
  void aConditionGetsAllOfALongKeyHoweverFarOffItsValueIs() {
    for (int length : new int[] {10, 300, 70_000}) {
      String key = "k".repeat(length) + "Password";
      String head = "{'" + key + "':" + " ".repeat(length);
      assertThat(edited(head + "'s'}", replace("**.*", 0).ifKey(key::equals)))
          .isEqualTo(head + "0}");
    }
  }

  @Test
  void aMessageDoesNotRepeatWhatTheUsersCodeThrows() {
    for (Edit edit :
        List.of(
            update("pw", STRING, Integer::parseInt),
            update("pw", STRING, text -> Json.get(Json.view("{\"" + text + "\":x}"), text, INT)),
            update("pw", STRING, text -> Json.get(Json.view("{}"), text, INT)),
            remove("pw").ifScalar(value -> Integer.parseInt(value.asString()) > 0),
            remove("pw").ifScalar(value -> value.asInt() > 0),
            remove("pw").ifSibling("pw", value -> Integer.parseInt(value.asString()) > 0))) {
      JsonException e = assertThrows(JsonException.class, () -> edited("{'pw':'hunter2'}", edit));
      assertThat(e.getMessage()).doesNotContain("hunter");
    }
  }

  @Test
  void aRenameToAKeyThatIsThereIsRefused() {
    for (String json : List.of("{'a':1,'b':2}", "{'b':2,'a':1}", "{'a':1,'a':2}")) {
      assertThrows(DuplicateFieldException.class, () -> edited(json, rename("a", "b")));
    }
    assertThat(edited("{'a':1,'b':2}", rename("a", "b"), rename("b", "a")))
        .isEqualTo("{'b':1,'a':2}");
  }

  @Test
  void putAndKeepRefuseACondition() {
    assertThrows(RuntimeException.class, () -> put("a", 1).ifKey(key -> true));
    assertThrows(RuntimeException.class, () -> keep("a").ifScalar(value -> true));
  }

  @Test
  void aValueWaitsForItsSiblingWithinTheLimit() {
    String value = "'value':[" + "'hunter2',".repeat(20_000) + "0]";
    JsonRewriter rewriter = Json.rewriter(COOKIE);
    var out = new ByteArrayOutputStream();
    JsonView late = limited("{" + value + ",'name':'Cookie'}");
    assertThrows(JsonLimitException.class, () -> rewriter.apply(late, out));
    assertThat(out.toString(UTF_8)).doesNotContain("hunter2");

    assertThat(rewriter.apply(limited("{'name':'Cookie'," + value + "}")))
        .asString(UTF_8)
        .isEqualTo(quoted("{'name':'Cookie','value':'***'}"));
    String unnamed = "{'other':{'v':[" + "'x',".repeat(50_000) + "0]},'name':'Cookie'}";
    assertThat(rewriter.apply(limited(unnamed))).asString(UTF_8).isEqualTo(quoted(unnamed));
  }

  private static JsonView limited(String json) {
    return InputKind.STREAM.view(quoted(json)).with(JsonOptions.STRICT.withMaxValueBytes(1000));
  }

  @Test
  void applyFlushesBeforeItWaitsForInput() {
    var written = new ByteArrayOutputStream();
    List<String> seenAtEachRead = new ArrayList<>();
    String first = quoted("[{'pw':'s','n':1},{'pw':'t','n':2},");
    var in =
        new ByteArrayInputStream((first + "3]").getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            seenAtEachRead.add(written.toString(UTF_8));
            return super.read(into, offset, Math.min(length, first.length()));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    Json.rewriter(replace("**.pw", 0)).apply(Json.view(in), new BufferedOutputStream(written));
    assertThat(seenAtEachRead.get(1)).startsWith(quoted("[{'pw':0,'n':1},{'pw':0,'n':2}"));
  }

  @Test
  void anErrorShowsNothingFromInsideAnEditedValue() {
    for (Edit edit :
        List.of(
            replace("pw", 0),
            remove("pw"),
            update("pw", TREE, same -> same),
            update("pw", INT, n -> n),
            update("pw", INSTANT, time -> time),
            update("pw", STRING, Json::view),
            embedded("pw"),
            replace("pw", 0).ifSibling("name", name -> true))) {
      for (String value :
          List.of(
              "{'hunter2':x}",
              "hunter2",
              "'hunter2'x",
              "'{\\'hunter2\\':x}'x",
              "[{'hunter2':'\\hunter'}]")) {
        JsonView view = Json.view(quoted("{'pw':" + value + ",'name':1}"));
        JsonException e = assertThrows(JsonException.class, () -> Json.rewriter(edit).apply(view));
        var trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        assertThat(trace + e.excerpt()).as("%s on %s", edit, value).doesNotContain("hunter");
      }
    }
  }
}
