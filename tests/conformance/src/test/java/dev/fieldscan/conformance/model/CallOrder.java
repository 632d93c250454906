package dev.fieldscan.conformance.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.conformance.model.FieldWalk.Match;
import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.reader.JsonOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The calls that a successful scan makes: in document order, and in argument order where paths meet
 * on one value. Paths that go on into that value do so together, at the turn of the first, but not
 * before every {@code **} path that ends on the value has read it.
 */
public final class CallOrder {
  private final List<Ask> asks;
  private final List<IdentityHashMap<Value, Object>> resultsByField = new ArrayList<>();

  /** The values on which a path ends, also those that do not fit or are replaced. */
  private final List<Set<Value>> endsByField = new ArrayList<>();

  private final Map<Integer, Object> filledSlots = new HashMap<>();
  private final List<Call> calls = new ArrayList<>();

  /** Works out the calls of a query over a tree. */
  public CallOrder(Query query, Value root, JsonOptions options) {
    asks = query.asks();
    for (Ask ask : asks) {
      Evaluator evaluator = new Evaluator(options, ask.isCallback());
      IdentityHashMap<Value, Object> results = new IdentityHashMap<>();
      for (Match match : new FieldWalk(evaluator, query, ask, List.of()).from(root).matches()) {
        results.put(match.source(), match.result());
      }
      resultsByField.add(results);
      Set<Value> ends = Collections.newSetFromMap(new IdentityHashMap<>());
      Ask anyValue = Ask.of(ask.steps(), Shape.of("callback"));
      new FieldWalk(new Evaluator(options, true), query, anyValue, List.of())
          .from(root)
          .matches()
          .forEach(match -> ends.add(match.source()));
      endsByField.add(ends);
    }
    visit(root, List.of());
  }

  /** Returns the calls, each with the slots that must have been filled before it. */
  public List<Call> calls() {
    return calls;
  }

  /** Fails unless these are the calls. A slot may also hold a value that is replaced later. */
  public void check(List<Call> actual) {
    assertEquals(withoutSlots(calls), withoutSlots(actual));
    for (int i = 0; i < calls.size(); i++) {
      assertThat(actual.get(i).slots())
          .as("the slots at %s", calls.get(i))
          .containsAllEntriesOf(calls.get(i).slots());
    }
  }

  /** Returns the calls without what the slots held. */
  public static List<Call> withoutSlots(List<Call> calls) {
    return calls.stream().map(c -> new Call(c.field(), c.path(), c.text(), Map.of())).toList();
  }

  private void visit(Value value, List<Object> place) {
    int firstToEnter = asks.size();
    int lastSearchToRead = 0;
    for (int field = 0; field < asks.size(); field++) {
      List<Object> path = asks.get(field).steps().get(0);
      if (Steps.next(path, place).stream().anyMatch(step -> Steps.enters(step, value))) {
        firstToEnter = Math.min(firstToEnter, field);
      }
      if (Steps.searches(path) && endsByField.get(field).contains(value)) {
        lastSearchToRead = field;
      }
    }
    for (int field = 0; field < asks.size(); field++) {
      if (resultsByField.get(field).containsKey(value)) {
        deliver(field, value, place);
      }
      if (field == Math.max(firstToEnter, lastSearchToRead)) {
        value.children().forEach(child -> visit(child, Steps.join(place, List.of(child.step()))));
      }
    }
  }

  private void deliver(int field, Value value, List<Object> place) {
    Ask ask = asks.get(field);
    if (ask.isCallback()) {
      String text = ask.shape().part().name().equals("whole") ? value.source() : null;
      calls.add(new Call(field, Query.pathText(place), text, new HashMap<>(filledSlots)));
    } else if (ask.holdsOneValue()) {
      filledSlots.put(field, resultsByField.get(field).get(value));
    }
  }
}
