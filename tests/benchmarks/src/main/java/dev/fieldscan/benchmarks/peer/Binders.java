package dev.fieldscan.benchmarks.peer;

import static java.util.Objects.requireNonNull;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONReader;
import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.NumberConverter;
import dev.fieldscan.benchmarks.peer.Records.Phone;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import java.io.IOException;
import java.util.Optional;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** The peers that bind a document to {@link Records}, or read an array of mixed types by hand. */
public final class Binders {
  private static final JsonMapper MAPPER =
      JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

  private Binders() {}

  /** Returns Jackson databind, through a reader made once. */
  public static Optional<Extraction> jackson(Task task) {
    return Records.of(task)
        .map(
            type -> {
              ObjectReader reader = MAPPER.readerFor(type);
              return reader::readValue;
            });
  }

  /**
   * Returns fastjson2's typed parse, which generates bytecode for each record. On these tasks its
   * JSONPath, beans and hand-written loops over its reader are all no faster.
   */
  public static Extraction fastjson2(Task task) {
    if (task == Task.PHONES) {
      return Binders::fastjson2Phone;
    }
    Class<?> type = Records.of(task).orElseThrow();
    return message -> JSON.parseObject(message, type);
  }

  /** Stops after the last wanted column. */
  private static Phone fastjson2Phone(byte[] message) {
    try (JSONReader reader = JSONReader.of(message)) {
      reader.nextIfArrayStart();
      String asin = reader.readString();
      String brand = reader.readString();
      for (int column = 2; column < 5; column++) {
        reader.skipValue();
      }
      double rating = reader.readDoubleValue();
      reader.skipValue();
      return new Phone(asin, brand, rating, reader.readInt32Value());
    }
  }

  /** Returns DSL-JSON's compile-time converters, on one reused reader. */
  public static Extraction dslJson(Task task) {
    DslJson<Object> json = new DslJson<>();
    JsonReader<Object> reader = json.newReader();
    JsonReader.ReadObject<?> converter =
        task == Task.PHONES
            ? Binders::dslJsonPhone
            : requireNonNull(json.tryFindReader(Records.of(task).orElseThrow()));
    return message -> {
      reader.process(message, message.length).getNextToken();
      return requireNonNull(converter.read(reader));
    };
  }

  /** Stops after the last wanted column. A skip also takes the comma that follows. */
  private static Phone dslJsonPhone(JsonReader<?> reader) throws IOException {
    reader.getNextToken();
    String asin = reader.readString();
    reader.comma();
    reader.getNextToken();
    String brand = reader.readString();
    reader.comma();
    for (int column = 2; column < 5; column++) {
      reader.getNextToken();
      reader.skip();
    }
    reader.getNextToken();
    double rating = NumberConverter.deserializeDouble(reader);
    reader.comma();
    reader.getNextToken();
    reader.skip();
    reader.getNextToken();
    return new Phone(asin, brand, rating, NumberConverter.deserializeInt(reader));
  }
}
