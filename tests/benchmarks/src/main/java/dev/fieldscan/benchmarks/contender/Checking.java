package dev.fieldscan.benchmarks.contender;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;

/** The two sets of options that are measured. */
public enum Checking {
  STRICT,
  TRUSTED;

  /** Returns a view with these options, made as a user would make it. */
  public JsonView apply(JsonView view) {
    return this == STRICT ? view : view.with(JsonOptions.TRUSTED);
  }

  /** Returns a view of an array with these options. */
  public JsonView view(byte[] message) {
    return apply(Json.view(message));
  }
}
