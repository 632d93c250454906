package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Edits that all replace values by their keys alone, at any depth. With just those, an object can
 * be edited by its learned shape, in which a key's slot is the number of its edit.
 */
final class Masks {
  private final Rule[] rules;
  private final Shapes shape = Shapes.ofAnyDepth(this::slotOf);

  /** The edits for each key that is named, and those for any key, in order. */
  private final Map<String, List<Integer>> byKey = new HashMap<>();

  private final List<Integer> forAnyKey = new ArrayList<>();

  private Masks(Rule[] rules) {
    this.rules = rules;
    for (int i = 0; i < rules.length; i++) {
      Step last = rules[i].path().get(1);
      (last.kind() == Step.Kind.KEY
              ? byKey.computeIfAbsent(last.key(), key -> new ArrayList<>())
              : forAnyKey)
          .add(i);
    }
  }

  /** Returns null unless all the rules are of this kind. */
  static @Nullable Masks of(Rule[] rules) {
    return rules.length > 0 && Stream.of(rules).allMatch(Masks::isMask) ? new Masks(rules) : null;
  }

  private static boolean isMask(Rule rule) {
    List<Step> path = rule.path();
    return rule.action() == Rule.Action.REPLACE
        && rule.conditions().scalars().isEmpty()
        && rule.conditions().siblings().isEmpty()
        && path.size() == 2
        && path.get(0).equals(Step.ANY_DEPTH)
        && (path.get(1).kind() == Step.Kind.KEY || path.get(1).equals(Step.ANY_KEY));
  }

  /** A key whose condition throws gets a slot of its own, which leaves the object to the pass. */
  private int slotOf(String key) {
    try {
      return Stream.concat(byKey.getOrDefault(key, List.of()).stream(), forAnyKey.stream())
          .sorted()
          .filter(rule -> rules[rule].conditions().admitKey(key))
          .findFirst()
          .orElse(-1);
    } catch (RuntimeException e) {
      return rules.length;
    }
  }

  /** Edits the next object in one step, or returns false with nothing done. */
  boolean apply(Splicer splicer, Judge judge) {
    return splicer.replaceAll(
        shape,
        slot -> {
          judge.award(rules[slot]);
          return rules[slot].text();
        },
        rules.length);
  }
}
