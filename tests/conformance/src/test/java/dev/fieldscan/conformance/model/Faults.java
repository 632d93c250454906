package dev.fieldscan.conformance.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The errors that the model finds, each as its kind and path: {@code Missing a.b}. */
public final class Faults {
  /** The kind of a repeated key inside a string: thrown as incompatible, but never tolerated. */
  static final String EMBEDDED_DUPLICATE = "Duplicate inside";

  /** A scan that collects all errors must report at least one member of each of these sets. */
  final Set<Set<String>> required = new LinkedHashSet<>();

  /** All that a scan may report, which includes what the rules leave open. */
  final Set<String> allowed = new LinkedHashSet<>();

  private boolean open;

  /** Returns whether a scan may succeed. */
  public boolean isEmpty() {
    return required.isEmpty();
  }

  /** Returns whether a scan must succeed. */
  public boolean allowsNone() {
    return allowed.isEmpty();
  }

  /** Returns Missing, Incompatible or Duplicate for the first fault, or else Values. */
  public String outcome() {
    return required.stream().flatMap(Set::stream).findFirst().orElse("Values").split(" ")[0];
  }

  /** Returns whether the rules leave none of the faults open. */
  boolean areCertain() {
    return !open;
  }

  void add(String kind, List<Object> path) {
    addOneOf(Set.of(kind + " " + Query.pathText(path)));
  }

  /** Adds the faults of the JSON in a string as one fault at that string. */
  void addEmbedded(Faults inside, List<Object> path) {
    String misfit = "Incompatible " + Query.pathText(path);
    String duplicate = EMBEDDED_DUPLICATE + " " + Query.pathText(path);
    Set<String> choices = new LinkedHashSet<>();
    inside.allowed.forEach(fault -> choices.add(isDuplicate(fault) ? duplicate : misfit));
    allowed.addAll(choices);
    open |= inside.open || choices.size() > 1;
    if (!inside.isEmpty()) {
      required.add(choices);
    }
  }

  void addAll(Faults others) {
    required.addAll(others.required);
    allowed.addAll(others.allowed);
    open |= others.open;
  }

  /** Adds faults of which a scan need report only one. */
  void addOneOf(Set<String> choices) {
    required.add(choices);
    allowed.addAll(choices);
  }

  /** Returns the faults that say "does not fit", which are all but the duplicates. */
  Set<String> misfits() {
    Set<String> misfits = new LinkedHashSet<>();
    required.forEach(misfits::addAll);
    misfits.removeIf(Faults::isDuplicate);
    return misfits;
  }

  /**
   * Takes over the duplicates that an alternative of a union or a fallback met.
   *
   * @param certain false if the scan may give the alternative up before it comes to them
   * @return whether they make the scan fail
   */
  boolean addDuplicatesOf(Faults alternative, boolean certain) {
    alternative.allowed.stream().filter(Faults::isDuplicate).forEach(allowed::add);
    List<Set<String>> duplicates =
        alternative.required.stream()
            .filter(choices -> certain && choices.stream().allMatch(Faults::isDuplicate))
            .toList();
    required.addAll(duplicates);
    open |=
        alternative.open
            || (!certain && alternative.allowed.stream().anyMatch(Faults::isDuplicate));
    return !duplicates.isEmpty();
  }

  private static boolean isDuplicate(String fault) {
    return fault.startsWith("Duplicate ");
  }

  @Override
  public String toString() {
    return required + ", allowing " + allowed;
  }
}
