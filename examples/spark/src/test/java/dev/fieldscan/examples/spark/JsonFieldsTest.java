package dev.fieldscan.examples.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.reader.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFieldsTest {
  private static final JsonFields ID = JsonFields.create().required("id", "long");
  private static final Column JSON = col("value");
  private static final AtomicInteger COMPILATIONS = new AtomicInteger();

  private final SparkSession spark = LocalSpark.session();

  @Test
  void everyTypeGivesWhatFromJsonGives() {
    Dataset<Row> data =
        strings(
            """
            {"s":"é\\n😀","l":9007199254740993,"i":-7,"d":0.1,"f":2.5,"b":true,"n":12.5,"x":"aGk=",\
            "day":"2024-02-29","t":"2024-02-29T10:00:00.123456+02:00","a":[[1,null],[]],\
            "m":{"k":1,"none":null},"j":{"any":[1]}}""",
            "{\"s\":null,\"m\":null,\"j\":null}",
            null);
    String[] columns = {
      "s string",
      "l long",
      "i int",
      "d double",
      "f float",
      "b boolean",
      "n decimal(5,2)",
      "x binary",
      "day date",
      "t timestamp",
      "a array<array<int>>",
      "m map<string,int>",
      "j json"
    };
    JsonFields fields = JsonFields.create();
    for (String column : columns) {
      fields = fields.optional(column.split(" ")[0], column.split(" ")[1]);
    }
    StructType schema = StructType.fromDDL(String.join(",", columns).replace("json", "string"));

    assertThat(fields.schema()).isEqualTo(schema);
    assertThat(data.select(fields.apply(JSON)).collectAsList())
        .isEqualTo(data.select(from_json(JSON, schema)).collectAsList());
  }

  @Test
  void aPathAtAnyDepthGivesAnArrayWithNoPlaceholders() {
    JsonFields fields = JsonFields.create().required("**.id", "int").optional("xs.**.b", "string");

    Row row =
        structs(strings("{\"id\":1,\"xs\":[{\"a\":{\"id\":2}},{\"b\":\"y\"}]}"), fields).head();

    assertThat(row.json()).isEqualTo("{\"**.id\":[1,2],\"xs.**.b\":[\"y\"]}");
  }

  @Test
  void wildcardsGiveArraysThatStayAligned() {
    JsonFields fields =
        JsonFields.create().required("xs[*].a", "int").optional("xs[*].b", "string");

    Row row = structs(strings("{\"xs\":[{\"a\":1},{\"a\":2,\"b\":\"y\"}]}"), fields).head();

    assertThat(row.json()).isEqualTo("{\"xs[*].a\":[1,2],\"xs[*].b\":[null,\"y\"]}");
  }

  @Test
  void aTolerantFieldIsNullWhereItsValueOrItsPathDoesNotFit() {
    JsonFields fields = ID.tolerant("place.town", "string").tolerant("used[*].id", "int");
    Dataset<Row> data =
        strings(
            """
            {"id":1,"place":{"town":"Ely"},"used":[{"id":1},"plain",{"id":"x"},{},{"id":5}]}""",
            """
            {"place":[],"used":"none","id":2}""",
            """
            {"place":{"town":{"name":"Ely"}},"id":3}""");

    assertThat(structs(data, fields).collectAsList())
        .extracting(Row::json)
        .containsExactly(
            """
            {"id":1,"place.town":"Ely","used[*].id":[1,null,null,null,5]}""",
            """
            {"id":2,"place.town":null,"used[*].id":[]}""",
            """
            {"id":3,"place.town":null,"used[*].id":[]}""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int             | 3000000000
          long            | "7"
          decimal(4,2)    | 1.234
          string          | "\\ud83d"
          date            | "2023-02-29"
          timestamp       | 1767607200
          binary          | "?"
          array<int>      | [1,"x",[3]]
          map<string,int> | {"a":1,"b":{}}
          """)
  void aTolerantValueThatDoesNotFitIsNullAsAWholeAndTheScanGoesOn(String type, String value) {
    StructScanner scanner = ID.tolerant("v", type).scanner();

    InternalRow row = scanner.scan(UTF8String.fromString("{\"v\":" + value + ",\"id\":1}"));

    assertThat(row.getLong(0)).isEqualTo(1);
    assertThat(row.isNullAt(1)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id":1,"v":[1,}       | JsonSyntaxException
          {"id":1,"v":[[[[1]]]]} | JsonLimitException
          {"id":1,"v":"x","v":2} | DuplicateFieldException
          {"id":"1","v":2}       | IncompatibleFieldException
          """)
  void toleranceCoversNeitherABrokenRecordNorAnotherField(String json, String error) {
    StructScanner scanner =
        ID.tolerant("v", "int").withOptions(() -> JsonOptions.STRICT.withMaxDepth(3)).scanner();

    assertThatThrownBy(() -> scanner.scan(UTF8String.fromString(json)))
        .isInstanceOf(BadRecordException.class)
        .cause()
        .extracting(cause -> cause.getClass().getSimpleName())
        .isEqualTo(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v   | long      | {"v":"7"}        | found a string
          v   | timestamp | {"v":1767607200} | found a number
          v.w | long      | {"v":[]}         | found an array
          """)
  void anErrorAdvisesNoDecoderThatAColumnCannotHave(
      String path, String type, String json, String found) {
    StructScanner scanner = JsonFields.create().optional(path, type).scanner();

    assertThatThrownBy(() -> scanner.scan(UTF8String.fromString(json)))
        .hasMessageContaining(found)
        .message()
        .doesNotContainIgnoringCase("tolerant", "orEmbedded", "epoch(", "Decoder", "@");
  }

  @Test
  void aBadRecordFailsTheJobWithItsPathAndCause() {
    Dataset<Row> rows = structs(strings("{\"id\":1}", "{\"id\":\"2\"}"), ID);

    assertThatThrownBy(rows::collectAsList)
        .hasMessageContaining("bad record: id: expected a long, found a string")
        .hasRootCauseInstanceOf(IncompatibleFieldException.class);
  }

  @Test
  void everyBadRecordIsKeptWithItsTextAndError() {
    List<String> faults =
        List.of("{\"id\":1.5}", "{}", "{\"id\":1,\"id\":2}", "{\"id\":1,\"x\":[}", "", "1\0");
    String[] lines =
        IntStream.range(0, 60)
            .mapToObj(i -> i % 10 == 0 ? faults.get(i / 10) : "{\"id\":" + i + "}")
            .toArray(String[]::new);

    List<Row> rows = structs(strings(lines), ID.keepingBad("bad")).collectAsList();

    assertThat(rows).hasSize(60);
    for (int i = 0; i < 60; i++) {
      Row bad = rows.get(i).getStruct(1);
      if (i % 10 == 0) {
        assertThat(rows.get(i).isNullAt(0)).isTrue();
        assertThat(bad.<String>getAs("text")).isEqualTo(lines[i]);
        assertThat(bad.<String>getAs("error")).contains("line 1");
        assertThat(bad.<String>getAs("path")).isEqualTo(i < 30 ? "id" : i == 30 ? "x" : "");
      } else {
        assertThat(rows.get(i)).isEqualTo(RowFactory.create((long) i, null));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          decimal(4,2) | 1.234       | does not fit decimal(4,2)
          decimal(4,2) | 100         | does not fit decimal(4,2)
          string       | "\\ud83d"   | lone surrogate
          string       | "\\ude00a"  | lone surrogate
          map<string,int> | {"\\ud83d":1} | lone surrogate
          int          | 3000000000  | int
          """)
  void aValueThatSparkCannotHoldIsBad(String type, String json, String error) {
    StructScanner scanner = JsonFields.create().required("", type).scanner();

    assertThatThrownBy(() -> scanner.scan(UTF8String.fromString(json)))
        .isInstanceOf(BadRecordException.class)
        .hasMessageContaining(error);
  }

  @ParameterizedTest
  @CsvSource({"double", "float"})
  void anOverflowBehindLeadingZerosIsBad(String type) {
    StructScanner scanner = JsonFields.create().required("", type).scanner();
    UTF8String huge = UTF8String.fromString("0." + "0".repeat(799) + "1e10240");

    assertThatThrownBy(() -> scanner.scan(huge))
        .isInstanceOf(BadRecordException.class)
        .hasMessageContaining("outside its range");
  }

  @Test
  void aBinaryColumnMayHoldAnyUnicodeEncodingAndKeepsMalformedBytes() {
    byte[] latin1 = "{\"id\":3,\"s\":\"é\"}".getBytes(ISO_8859_1);
    List<byte[]> values =
        List.of("\uFEFF{\"id\":1}".getBytes(UTF_8), "{\"id\":2}".getBytes(UTF_16), latin1);

    List<Row> rows =
        structs(spark.createDataset(values, Encoders.BINARY()).toDF(), ID.keepingBad("bad"))
            .collectAsList();

    assertThat(rows).extracting(row -> row.get(0)).containsExactly(1L, 2L, null);
    assertThat(rows.get(2).getStruct(1).<byte[]>getAs("bytes")).isEqualTo(latin1);
  }

  @Test
  void aBadRecordOnTheDriverDoesNotMakeItsThreadsShareOneInputFile() throws Exception {
    FutureTask<String> driver =
        new FutureTask<>(
            () -> {
              ID.keepingBad("bad").scanner().scan(new byte[0]);
              Thread task = new Thread(() -> InputFileBlockHolder.set("another.jsonl", 0, 1));
              task.start();
              task.join();
              return InputFileBlockHolder.getInputFilePath().toString();
            });

    new Thread(null, driver, "driver", 0, false).start();

    assertThat(driver.get()).isEmpty();
  }

  @Test
  void itIsASqlFunction() {
    ID.withOptions(() -> JsonOptions.LENIENT).register(spark, "key_of");

    assertThat(spark.sql("select key_of('{\"id\": 4,}').id, key_of(null)").head())
        .isEqualTo(RowFactory.create(4L, null));
    assertThatThrownBy(() -> spark.sql("select key_of(4)"))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("string or binary");
  }

  @Test
  void aRowIsScannedOnceHoweverOftenItsStructIsUsed() {
    Dataset<Row> rows =
        structs(strings("{}"), ID.optional("a", "int").keepingBad("bad"))
            .where("bad is null and id > 1");

    assertThat(rows.queryExecution().optimizedPlan().toString()).containsOnlyOnce("fieldscan(");
  }

  @Test
  void aScannerIsCompiledForATaskAndNotForARow() {
    JsonFields counted =
        ID.withOptions(
            () -> {
              COMPILATIONS.incrementAndGet();
              return JsonOptions.STRICT;
            });
    COMPILATIONS.set(0);

    Dataset<Row> data =
        spark.range(0, 1_000, 1, 4).selectExpr("concat('{\"id\":', id, '}') as value");

    assertThat(structs(data, counted).collectAsList()).hasSize(1_000);
    assertThat(COMPILATIONS).hasValue(4);
  }

  @Test
  void theFunctionSurvivesJavaSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ID.withOptions(() -> JsonOptions.LENIENT));
    }

    JsonFields copy =
        (JsonFields)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(structs(strings("{\"id\":5,}"), copy).head().getLong(0)).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $.a   | long          | bad path
          id    | string        | twice
          a     | number        | unknown type 'number'
          a     | array<uuid>   | unknown type 'uuid'
          a     | decimal(39,0) | P from 1 to 38
          bad   | long          | names both
          """)
  void aMistakeShowsBeforeAnyJob(String path, String type, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ID.keepingBad("bad").required(path, type))
        .withMessageContaining(message);
  }

  /** Goes through an RDD, since the optimizer would run a query on a local list by itself. */
  private Dataset<Row> strings(String... values) {
    return spark
        .createDataset(
            JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(Arrays.asList(values), 3)
                .rdd(),
            Encoders.STRING())
        .toDF();
  }

  private static Dataset<Row> structs(Dataset<Row> data, JsonFields fields) {
    return data.select(fields.apply(JSON).as("struct")).select("struct.*");
  }
}
