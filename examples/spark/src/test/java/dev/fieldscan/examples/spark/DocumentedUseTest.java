package dev.fieldscan.examples.spark;

import static org.apache.spark.sql.Encoders.STRING;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Runs the code that docs/spark.md shows. */
class DocumentedUseTest {
  @Scan
  record Tweet(long id, @At("user.screen_name") String author) {}

  private final SparkSession spark = LocalSpark.session();
  private Dataset<String> lines =
      spark.createDataset(
          List.of("{\"id\":1,\"user\":{\"screen_name\":\"ada\"},\"tags\":[{\"text\":\"a\"}]}"),
          STRING());

  @Test
  void theColumnFunction() {
    JsonFields tweet =
        JsonFields.create()
            .required("id", "long")
            .required("user.screen_name", "string")
            .optional("tags[*].text", "string");

    Dataset<Row> rows = lines.select(tweet.apply(col("value")).as("t")).select("t.*");
    assertThat(rows.head().json())
        .isEqualTo("{\"id\":1,\"user.screen_name\":\"ada\",\"tags[*].text\":[\"a\"]}");

    lines.createOrReplaceTempView("lines");
    tweet.register(spark, "tweet");
    Dataset<Row> authors = spark.sql("SELECT tweet(value).`user.screen_name` FROM lines");
    assertThat(authors.head().getString(0)).isEqualTo("ada");

    lines = lines.union(spark.createDataset(List.of("{\"id\":true}"), STRING()));
    Column scanned = tweet.keepingBad("bad").apply(col("value"));
    Dataset<Row> all = lines.select(scanned.as("t")).select("t.*");
    Dataset<Row> faults = all.where("bad IS NOT NULL").select("bad.path", "bad.error", "bad.text");
    assertThat(faults.collectAsList())
        .extracting(row -> row.mkString(" | "))
        .containsExactly(
            "id | id: expected a long, found a boolean (line 1, column 7) | {\"id\":true}");
  }

  @Test
  void theTypedRoute() {
    Dataset<String> mentions =
        RecordScan.of(Tweet.class).map(lines, col("value"), t -> "@" + t.author(), STRING());

    assertThat(mentions.collectAsList()).containsExactly("@ada");
  }
}
