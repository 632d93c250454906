package dev.fieldscan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Conditions as a command line joins them: each inner list holds if all its conditions do, and
 * {@code --or} stands between the lists.
 */
record Alternatives(List<List<Condition>> lists) {
  /** The conditions that hold for every row: none. */
  static final Alternatives ALWAYS = new Alternatives(List.of(List.of()));

  static final Alternatives NEVER = new Alternatives(List.of());

  /** Joining two by "and" gives a list for each pair of theirs. More are of no use in a hint. */
  private static final int MOST_MULTIPLIED = 64;

  /** Thrown in place of a result that has too many lists. */
  static final class TooManyException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static Alternatives of(Condition condition) {
    return new Alternatives(List.of(List.of(condition)));
  }

  /** Reads the options that filter, in the order in which they were typed. */
  static Alternatives parse(List<TypedOption> options) {
    List<List<Condition>> lists = new ArrayList<>();
    List<Condition> list = new ArrayList<>();
    int nots = 0;
    for (TypedOption option : options) {
      switch (option.name()) {
        case "--not" -> nots++;
        case "--or" -> {
          checkEnd(nots, list.isEmpty());
          lists.add(list);
          list = new ArrayList<>();
        }
        case Condition.WHERE, Condition.MATCH, Condition.HAS -> {
          Condition condition = Condition.parse(option.name(), option.value());
          list.add(nots % 2 == 0 ? condition : condition.not());
          nots = 0;
        }
        default -> {}
      }
    }
    checkEnd(nots, list.isEmpty() && !lists.isEmpty());
    lists.add(list);
    return new Alternatives(lists);
  }

  private static void checkEnd(int nots, boolean orLacksASide) {
    if (nots > 0) {
      throw new UsageException("--not needs a --where, --match or --has after it");
    } else if (orLacksASide) {
      throw new UsageException("--or needs a --where, --match or --has on each side");
    }
  }

  Alternatives or(Alternatives other) {
    return new Alternatives(joined(lists, other.lists));
  }

  Alternatives and(Alternatives other) {
    if (lists.size() > 1 && lists.size() * other.lists.size() > MOST_MULTIPLIED) {
      throw new TooManyException();
    }
    return new Alternatives(
        lists.stream()
            .flatMap(ours -> other.lists.stream().map(theirs -> joined(ours, theirs)))
            .toList());
  }

  /** By De Morgan's laws. */
  Alternatives not() {
    return lists.stream()
        .map(list -> new Alternatives(list.stream().map(each -> List.of(each.not())).toList()))
        .reduce(ALWAYS, Alternatives::and);
  }

  /** Returns these with something else in the place of each condition. */
  Alternatives replacing(Function<Condition, Alternatives> replacement) {
    return lists.stream()
        .map(list -> list.stream().map(replacement).reduce(ALWAYS, Alternatives::and))
        .reduce(NEVER, Alternatives::or);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns the options as they are typed in a shell. */
  @Override
  public String toString() {
    return lists.stream()
        .map(list -> list.stream().map(Condition::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" --or "));
  }
}
