package dev.fieldscan.examples.scanning;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;

import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import java.util.List;

/** Answers a request with an HTTP status, telling bad syntax, wrong data and abuse apart. */
public final class HandlingErrors {
  private static final JsonOptions OPTIONS = JsonOptions.STRICT.withAllErrors().withMaxDepth(8);

  private HandlingErrors() {}

  /** Answers one good request and four bad ones. */
  public static void main(String[] args) {
    System.out.println(answer("{\"sku\": \"A-17\", \"count\": 2}"));
    System.out.println(answer("{\"count\": \"two\"}"));
    System.out.println(answer("{\"sku\": \"A-17\", \"count\": 2, \"note\": oops}"));
    System.out.println(answer("{\"sku\": \"A-17\", \"cou"));
    System.out.println(answer("{\"note\": " + "[".repeat(100)));
  }

  private static String answer(String body) {
    var sku = Slot.of(STRING);
    var count = Slot.of(INT);
    try {
      Json.scan(Json.view(body).with(OPTIONS), "sku", sku, "count", count);
      return "200 " + count.get() + " of " + sku.get();
    } catch (FieldException e) {
      List<String> paths = e.all().stream().map(FieldException::path).toList();
      return "422 check " + paths;
    } catch (JsonSyntaxException e) {
      return e.isIncomplete()
          ? "400 the body is cut short"
          : "400 not JSON at column " + e.column();
    } catch (JsonLimitException e) {
      return "413 over a limit in " + e.path();
    }
  }
}
