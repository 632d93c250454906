package dev.fieldscan.conformance.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.Scan;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.util.function.Consumer;

/** Log lines of one layout and one length, and the record that is wanted of them. */
final class Lines {
  record Status(int status) {}

  record Id(long id) {}

  @Scan
  record Log(String level, Status http, Id user) {}

  private Lines() {}

  /** Returns the line whose user has the id 1,000,000 plus a number. */
  static String text(int number) {
    return """
        {"timestamp":"2026-03-01T10:00:00.123Z","level":"info","service":"checkout",\
        "trace_id":"0123456789abcdef0123456789abcdef","message":"payment declined retry scheduled",\
        "http":{"method":"GET","path":"/v1/cache/miss","status":404,"bytes":5120},\
        "user":{"id":%s,"admin":false},"duration_ms":12.75,"host":"node-17"}"""
        .formatted(1_000_000 + number);
  }

  static byte[] bytes(int number) {
    return text(number).getBytes(UTF_8);
  }

  static Log log(int number) {
    return new Log("info", new Status(404), new Id(1_000_000 + number));
  }

  /** Has a scan meet enough lines that it follows their shape, whether it checks or trusts. */
  static void warmUp(InputKind kind, Consumer<JsonView> scan) {
    for (int i = 0; i < 200; i++) {
      JsonView view = i < 180 ? Json.view(bytes(i)) : kind.view(bytes(i));
      scan.accept(view.with(i % 2 == 0 ? JsonOptions.STRICT : JsonOptions.TRUSTED));
    }
  }
}
