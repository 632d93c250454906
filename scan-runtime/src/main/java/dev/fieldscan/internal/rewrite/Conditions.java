package dev.fieldscan.internal.rewrite;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What has to hold for an edit to match a value that its path names.
 *
 * @param scalars each is given a scalar as the plan reads it
 */
public record Conditions(
    List<Predicate<? super String>> keys, List<Predicate<Object>> scalars, List<Sibling> siblings) {
  public static final Conditions NONE = new Conditions(List.of(), List.of(), List.of());

  /** A test of the scalar members with some key, in the object that holds the value. */
  public record Sibling(String key, Predicate<Object> test) {}

  public Conditions andKey(Predicate<? super String> test) {
    return new Conditions(and(keys, test), scalars, siblings);
  }

  public Conditions andScalar(Predicate<Object> test) {
    return new Conditions(keys, and(scalars, test), siblings);
  }

  public Conditions andSibling(String key, Predicate<Object> test) {
    return new Conditions(keys, scalars, and(siblings, new Sibling(key, test)));
  }

  boolean admitKey(String key) {
    for (Predicate<? super String> test : keys) {
      if (!test.test(key)) {
        return false;
      }
    }
    return true;
  }

  private static <T> List<T> and(List<T> some, T more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
