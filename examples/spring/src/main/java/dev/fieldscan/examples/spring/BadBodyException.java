package dev.fieldscan.examples.spring;

import dev.fieldscan.error.JsonException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Fieldscan refused a request's body, as opposed to JSON that the service read on its own. */
final class BadBodyException extends HttpMessageNotReadableException {
  private static final long serialVersionUID = 1;

  private final JsonException fault;

  BadBodyException(JsonException fault, HttpInputMessage request) {
    super(fault.getMessage(), fault, request);
    this.fault = fault;
  }

  JsonException fault() {
    return fault;
  }
}
