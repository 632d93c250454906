package dev.fieldscan.examples.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

class RecordScanTest {
  @Scan
  public record Order(long id, @At("items[*].n") List<Integer> counts) implements Serializable {}

  record Mistaken(@At("a..b") int value) {}

  private final SparkSession spark = LocalSpark.session();

  @Test
  void everyPartitionGivesItsRecords() {
    Dataset<Row> data =
        spark
            .range(0, 30, 1, 3)
            .selectExpr("concat('{\"id\":', id, ',\"items\":[{\"n\":7},]}') as json");

    Dataset<Order> orders =
        RecordScan.of(Order.class)
            .withOptions(() -> JsonOptions.LENIENT)
            .map(data, col("json"), order -> order, Encoders.javaSerialization(Order.class));

    assertThat(orders.collectAsList())
        .isEqualTo(LongStream.range(0, 30).mapToObj(id -> new Order(id, List.of(7))).toList());
  }

  @Test
  void aBadRecordFailsTheJob() {
    Dataset<Long> ids =
        RecordScan.of(Order.class)
            .map(latin1("{\"items\":[]}"), col("value"), Order::id, Encoders.LONG());

    assertThatThrownBy(ids::collectAsList)
        .hasMessageContaining("bad record: id:")
        .hasRootCauseInstanceOf(MissingFieldException.class);
  }

  @Test
  void badRecordsNullsAndMalformedTextAreKeptOnRequest() {
    Dataset<Row> data =
        latin1("{\"id\":1,\"items\":[]}", "{", null, "{\"id\":2,\"items\":[],\"s\":\"é\"}");

    List<Tuple2<Long, Row>> pairs =
        RecordScan.of(Order.class)
            .mapKeepingBad(data, col("value"), Order::id, Encoders.LONG())
            .collectAsList();

    assertThat(pairs).extracting(Tuple2::_1).containsExactly(1L, null, null, null);
    assertThat(pairs.stream().map(Tuple2::_2).filter(Objects::nonNull))
        .extracting(bad -> bad.<String>getAs("text"))
        .containsExactly("{", "", "{\"id\":2,\"items\":[],\"s\":\"\uFFFD\"}");
  }

  @Test
  void mistakesShowOnTheDriver() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordScan.of(Mistaken.class))
        .withMessageContaining("a..b");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                RecordScan.of(Order.class)
                    .map(spark.range(1), col("id"), Order::id, Encoders.LONG()))
        .withMessageContaining("string or binary");
  }

  /** Returns a string column that holds the texts as ISO 8859-1, as a wrongly saved file would. */
  private Dataset<Row> latin1(String... texts) {
    List<byte[]> values =
        Stream.of(texts).map(text -> text == null ? null : text.getBytes(ISO_8859_1)).toList();
    return spark.createDataset(values, Encoders.BINARY()).select(col("value").cast("string"));
  }
}
