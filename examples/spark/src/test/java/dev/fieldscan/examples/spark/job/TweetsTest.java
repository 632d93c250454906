package dev.fieldscan.examples.spark.job;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.examples.spark.LocalSpark;
import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TweetsTest {
  @Test
  void theColumnFunctionAndSparksOwnGiveTheLibrarysRows(@TempDir Path folder) throws IOException {
    byte[] tweets = Benchmark.lines(SharedData.path("corpus/twitter.json"));
    List<Field<?>> fields =
        List.of(
            Field.of("id", LONG),
            Field.of("text", STRING),
            Field.of("user.screen_name", STRING),
            Field.of("retweet_count", INT),
            Field.of("lang", STRING));
    List<Row> expected =
        Json.get(
                Json.view(SharedData.path("corpus/twitter.json")),
                "statuses",
                Json.compile(fields).list())
            .stream()
            .map(row -> RowFactory.create(fields.stream().map(field -> row.get(field)).toArray()))
            .toList();
    SparkSession spark = LocalSpark.session().newSession();
    spark.conf().set("spark.sql.files.maxPartitionBytes", 100_000);
    Dataset<Row> lines =
        spark.read().text(Files.write(folder.resolve("tweets"), tweets).toString());

    assertThat(expected).hasSize(100);
    assertThat(lines.rdd().getNumPartitions()).isEqualTo(5);
    assertThat(Benchmark.contenders())
        .containsOnlyKeys("Fieldscan", "from_json", "get_json_object")
        .allSatisfy(
            (name, query) ->
                assertThat(query.apply(lines).collectAsList()).as(name).isEqualTo(expected));
  }
}
