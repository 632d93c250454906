package dev.fieldscan.conformance.limits;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.testing.EveryInput.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import dev.fieldscan.Edit;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.Row;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ten times the paths, each with a match, may allocate about ten times the memory. */
class ManyPathsTest {
  @Test
  void editsAtAnyDepthCostInStepWithTheirNumber() {
    checkEdits("**.kN", path -> Edit.replace(path, 0), "'kN':0");
    checkEdits("**.kN", Edit::keep, "'kN':{'x':N,'y':2}");
    checkEdits("**.kN.y", Edit::remove, "'kN':{'x':N}");
    checkEdits("**.kN.**.x", Edit::keep, "'kN':{'x':N}");
    checkEdits("kN.**.x", Edit::keep, "'kN':{'x':N}");
  }

  @Test
  void fieldsAtAnyDepthCostInStepWithTheirNumber() {
    checkGrowth(
        count -> {
          List<Field<List<Integer>>> fields =
              numbered("**.kN.**.x", count).map(path -> Field.all(path, INT)).toList();
          Row row =
              Json.compile(fields.toArray(new Field<?>[0]))
                  .scan(Json.view(object("'kN':{'x':N}", count)));
          for (int i = 0; i < count; i++) {
            assertEquals(List.of(i), row.get(fields.get(i)));
          }
        });
  }

  @Test
  void fieldsAtAnyDepthCostInStepWithTheirNumberWhenTheLastDuplicateWins() {
    checkGrowth(
        count -> {
          List<Field<List<Integer>>> fields =
              numbered("**.kN.x", count).map(path -> Field.all(path, INT)).toList();
          String json = object("'kN':{'x':-1},'in':{'kN':{'x':0}},'kN':{'x':N}", count);
          Row row =
              Json.compile(fields.toArray(new Field<?>[0]))
                  .scan(Json.view(json).with(JsonOptions.STRICT.withDuplicates(Duplicates.LAST)));
          for (int i = 0; i < count; i++) {
            assertEquals(List.of(i, 0), row.get(fields.get(i)));
          }
        });
  }

  @Test
  void aMessageCostsNoMoreAfterEveryCombinationOfKeys() {
    JsonRewriter rewriter =
        Json.rewriter(numbered("**.kN.**.x", 12).map(path -> Edit.replace(path, 0)).toList());
    String message = "";
    for (int keys = 1; keys < 1 << 12; keys++) {
      message = quoted("{'x':7}");
      for (int key = 0; key < 12; key++) {
        message = (keys >> key & 1) == 0 ? message : "{\"k" + key + "\":" + message + "}";
      }
      assertEquals(message.replace(":7", ":0"), apply(rewriter, message));
    }
    String last = message;
    apply(rewriter, last);
    apply(rewriter, last);
    assertThat(allocatedBy(() -> apply(rewriter, last))).isLessThan(10_000);
  }

  private static void checkEdits(String path, Function<String, Edit> edit, String member) {
    checkGrowth(
        count ->
            assertEquals(
                object(member, count),
                apply(
                    Json.rewriter(numbered(path, count).map(edit).toList()),
                    object("'kN':{'x':N,'y':2}", count))));
  }

  private static void checkGrowth(IntConsumer work) {
    long few = allocatedBy(() -> work.accept(100));
    assertThat(allocatedBy(() -> work.accept(1000))).isLessThan(20 * few);
  }

  private static String apply(JsonRewriter rewriter, String json) {
    return new String(rewriter.apply(Json.view(json)), UTF_8);
  }

  private static Stream<String> numbered(String text, int count) {
    return IntStream.range(0, count).mapToObj(i -> text.replace("N", Integer.toString(i)));
  }

  private static String object(String member, int count) {
    return numbered(quoted(member), count).collect(joining(",", "{", "}"));
  }

  private static long allocatedBy(Runnable work) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
