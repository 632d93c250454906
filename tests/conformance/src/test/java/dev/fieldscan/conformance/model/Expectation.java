package dev.fieldscan.conformance.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.testing.Failures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What the model says that a scan gives: these values, or else one of these faults. */
public record Expectation(List<Object> values, Faults faults, JsonOptions options) {
  /** Every duplicate rule, with and without checking what is skipped and collecting errors. */
  public static final List<JsonOptions> OPTIONS =
      List.of(
          JsonOptions.STRICT,
          JsonOptions.STRICT.withDuplicates(Duplicates.FIRST),
          JsonOptions.STRICT.withDuplicates(Duplicates.LAST),
          JsonOptions.STRICT.withAllErrors(),
          JsonOptions.LENIENT.withAllErrors(),
          JsonOptions.TRUSTED,
          JsonOptions.TRUSTED.withAllErrors(),
          JsonOptions.TRUSTED.withDuplicates(Duplicates.REJECT),
          JsonOptions.TRUSTED.withDuplicates(Duplicates.LAST));

  /** Evaluates a query over a tree. */
  public static Expectation of(Query query, Value root, JsonOptions options) {
    Faults faults = new Faults();
    List<Object> values = new Evaluator(options, false).evaluate(query, root, List.of(), faults);
    return new Expectation(values, faults, options);
  }

  /** Evaluates the first path of a field as {@code each} does, which sees replaced values too. */
  public static Expectation ofEach(Ask ask, Value root, JsonOptions options) {
    return ofMatches(ask, root, options, true);
  }

  /** Returns whether the first path of a field meets a fault in a value that LAST replaces. */
  public static boolean replacesAFault(Ask ask, Value root, JsonOptions options) {
    return !ofMatches(ask, root, options, false)
        .faults
        .required
        .equals(ofEach(ask, root, options).faults.required);
  }

  private static Expectation ofMatches(
      Ask ask, Value root, JsonOptions options, boolean keepsReplaced) {
    Ask all = Ask.of(ask.steps().subList(0, 1), Shape.of("all", ask.matchShape()));
    Faults faults = new Faults();
    List<Object> lists =
        new Evaluator(options, keepsReplaced)
            .evaluate(new Query(List.of(all)), root, List.of(), faults);
    return new Expectation(new ArrayList<>((List<?>) lists.get(0)), faults, options);
  }

  /** Fails unless these are the results and errors of a scan that goes on after a bad match. */
  public void checkGoingOn(List<Object> results, List<FieldException> errors) {
    Set<String> reported = new HashSet<>();
    errors.forEach(error -> reported.addAll(reported(error)));
    assertTrue(
        faults.allowed.containsAll(reported),
        () -> "reported " + reported + " but the faults are " + faults);
    assertTrue(faults.isEmpty() || !errors.isEmpty(), () -> "reported none of " + faults);
    if (errors.isEmpty() || faults.areCertain()) {
      assertEquals(values, results);
    }
  }

  /** Fails unless the scan does as expected; one that collects errors must find every fault. */
  public void check(Supplier<List<Object>> scan) {
    List<Object> actual;
    try {
      actual = scan.get();
    } catch (FieldException e) {
      Set<String> reported = reported(e);
      assertTrue(
          faults.allowed.containsAll(reported),
          () -> "reported " + reported + " but the faults are " + faults);
      if (options.allErrors() && e.all().size() < 100) {
        assertTrue(
            faults.required.stream().noneMatch(choices -> Collections.disjoint(choices, reported)),
            () -> "reported only " + reported + " of " + faults);
      }
      return;
    }
    assertEquals(Set.of(), faults.required, () -> "returned " + actual);
    assertEquals(values, actual);
    assertEquals(values.toString(), actual.toString(), "the order of keys");
  }

  private static boolean isCausedByADuplicate(FieldException e) {
    return e.getCause() instanceof FieldException cause
        && cause.all().stream()
            .anyMatch(c -> c instanceof DuplicateFieldException || isCausedByADuplicate(c));
  }

  private static Set<String> reported(FieldException thrown) {
    Set<String> reported = new HashSet<>();
    for (FieldException e : thrown.all()) {
      List<String> paths = e instanceof MissingFieldException m ? m.paths() : List.of(e.path());
      String kind = isCausedByADuplicate(e) ? Faults.EMBEDDED_DUPLICATE : Failures.kind(e);
      paths.forEach(path -> reported.add(kind + " " + path));
    }
    return reported;
  }
}
