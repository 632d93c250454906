package dev.fieldscan.examples.spring;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers a refused body with a problem detail that says where the fault is. */
@ControllerAdvice
@Order(-1) // Before Spring Boot's own advice, at 0, and a service's catch-all.
final class BadBodyAdvice {
  @ExceptionHandler
  ResponseEntity<ProblemDetail> answer(BadBodyException e) {
    JsonException fault = e.fault();
    HttpStatus status =
        fault instanceof JsonLimitException ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST;
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, describe(fault));
    problem.setProperty("path", fault.path());
    problem.setProperty("line", fault.line());
    problem.setProperty("column", fault.column());
    problem.setProperty("offset", fault.offset());
    return ResponseEntity.status(status)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(problem);
  }

  /** The fault's own reason is not used, since it may quote the body. */
  private static String describe(JsonException fault) {
    if (fault instanceof JsonSyntaxException syntax) {
      return syntax.isIncomplete() ? "The body ends too early." : "The body is not valid JSON.";
    }
    if (fault instanceof JsonLimitException) {
      return "The body is over a limit.";
    }
    if (fault instanceof MissingFieldException) {
      return "A required field is absent or null.";
    }
    if (fault instanceof DuplicateFieldException) {
      return "A key appears twice.";
    }
    return "A value does not fit its field.";
  }
}
