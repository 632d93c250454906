package dev.fieldscan.conformance.limits;

import static dev.fieldscan.testing.EveryInput.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.testing.RepeatedBytes;
import dev.fieldscan.testing.Sweeps;
import dev.fieldscan.tree.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Rewrites long input in a heap of 64 MB. The first trial that fails ends the program. */
final class LongRewriteTrials {
  private static final long MORE_THAN_THE_HEAP = Sweeps.size(1 << 30, 80 << 20);
  private static final String TEXT = "x".repeat(1000) + "\\né";

  private LongRewriteTrials() {}

  static void run() throws IOException {
    editsInEveryRecord();
    conditionsInEveryRecord();
    aLineThatGrows();
    oneLongValue("'", TEXT, "'");
    oneLongValue("[", "{'k':[1,'" + TEXT + "']},", "0]");
  }

  private static void editsInEveryRecord() throws IOException {
    String before = "{'debug':[1], 'text':'" + TEXT + "','user':{'password':'s'}},\n";
    String after = "{'text':'" + TEXT + "','user':{'password':'***'},'seen':true},\n";
    long times = MORE_THAN_THE_HEAP / before.length() + 1;
    check(
        repeated("[", before, times, "{}]"),
        repeated("[", after, times, "{'seen':true}]"),
        Edit.remove("[*].debug"),
        Edit.replace("**.password", "***"),
        Edit.put("[*].seen", true));
  }

  private static void conditionsInEveryRecord() throws IOException {
    String before = "{'value':'" + TEXT + "','name':'Cookie','log':'[1,2]','PW':1},";
    String after = "{'value':0,'name':'Cookie','message':'[2]','PW':0},";
    long times = MORE_THAN_THE_HEAP / before.length() + 1;
    check(
        repeated("{'all':[", before, times, "0]}"),
        repeated("{'all':[", after, times, "0]}"),
        Edit.replace("**.value", 0).ifSibling("name", JsonValue.of("Cookie")::equals),
        Edit.replace("**.*", 0).ifKey("pw"::equalsIgnoreCase),
        Edit.embedded("**.log"),
        Edit.remove("**.log[0]"),
        Edit.rename("**.log", "message"));
  }

  private static void aLineThatGrows() {
    for (int elements : new int[] {2_000_000, 3_900_000}) {
      var out = new ByteArrayOutputStream();
      List<Class<?>> errors = new ArrayList<>();
      Json.rewriter(Edit.replace("[*]", "x".repeat(40)))
          .lines(
              Json.view(repeated("[]\n[", "1,", elements, "1]\n{}\n")),
              out,
              e -> errors.add(e.getClass()));
      assertEquals(List.of(JsonLimitException.class), errors);
      assertEquals("[]\n{}\n", out.toString(UTF_8));
    }
  }

  private static void oneLongValue(String opening, String unit, String closing) throws IOException {
    long times = MORE_THAN_THE_HEAP / unit.length() + 1;
    String head = "{'a':1,'b':{'long':" + opening;
    String tail = closing + ",'c':2}}";
    check(repeated(head, unit, times, tail), text("{'a':1,'b':{'c':2}}"), Edit.remove("b.long"));
    check(
        repeated(head, unit, times, tail),
        text("{'a':1,'b':{'long':0,'c':2}}"),
        Edit.replace("**.long", 0));
    check(
        repeated(head, unit, times, tail),
        repeated("{'b':{'long':" + opening, unit, times, closing + "}}"),
        Edit.keep("b.long"));
  }

  private static void check(InputStream input, InputStream expected, Edit... edits)
      throws IOException {
    CheckedOutputStream wanted = checksum();
    expected.transferTo(wanted);
    CheckedOutputStream written = checksum();
    Json.rewriter(edits).apply(Json.view(input), written);
    assertEquals(wanted.getChecksum().getValue(), written.getChecksum().getValue());
  }

  private static CheckedOutputStream checksum() {
    return new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
  }

  private static InputStream repeated(String head, String unit, long times, String tail) {
    return RepeatedBytes.between(quoted(head), quoted(unit), times, quoted(tail));
  }

  private static InputStream text(String json) {
    return new ByteArrayInputStream(quoted(json).getBytes(UTF_8));
  }
}
