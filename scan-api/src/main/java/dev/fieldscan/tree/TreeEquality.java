package dev.fieldscan.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** {@code equals} and {@code hashCode} of containers, from a work list instead of the stack. */
final class TreeEquality {
  private static final int OBJECT = 1;
  private static final int ARRAY = 2;
  private static final int NULL = 3;

  private record Pair(JsonValue left, JsonValue right) {}

  private record Placed(JsonValue value, int pathHash) {}

  private TreeEquality() {}

  static boolean equal(JsonValue left, JsonValue right) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(left, right));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (!topsMatch(pair.left(), pair.right(), pending)) {
        return false;
      }
    }
    return true;
  }

  /** Compares one level, and leaves the children on the work list. */
  @SuppressWarnings("ReferenceEquality") // A subtree that both sides share needs no visit.
  private static boolean topsMatch(JsonValue left, JsonValue right, Deque<Pair> pending) {
    if (left == right) {
      return true;
    }
    if (left instanceof JsonObject object) {
      if (!(right instanceof JsonObject other) || object.size() != other.size()) {
        return false;
      }
      for (Map.Entry<String, JsonValue> member : object.members().entrySet()) {
        JsonValue counterpart = other.members().get(member.getKey());
        if (counterpart == null) {
          return false;
        }
        pending.push(new Pair(member.getValue(), counterpart));
      }
      return true;
    }
    if (left instanceof JsonArray array) {
      if (!(right instanceof JsonArray other) || array.size() != other.size()) {
        return false;
      }
      for (int i = 0; i < array.size(); i++) {
        pending.push(new Pair(array.get(i), other.get(i)));
      }
      return true;
    }
    return left.equals(right);
  }

  /** Sums a hash of each value and its path, so the order of visits, and of keys, cannot matter. */
  static int hash(JsonValue root) {
    int sum = 0;
    Deque<Placed> pending = new ArrayDeque<>();
    pending.push(new Placed(root, 0));
    while (!pending.isEmpty()) {
      Placed next = pending.pop();
      JsonValue value = next.value();
      int here = mix(next.pathHash(), ownHash(value));
      sum += here;
      if (value instanceof JsonObject object) {
        object
            .members()
            .forEach((key, child) -> pending.push(new Placed(child, mix(here, key.hashCode()))));
      } else if (value instanceof JsonArray array) {
        for (int i = 0; i < array.size(); i++) {
          pending.push(new Placed(array.get(i), mix(here, i)));
        }
      }
    }
    return sum;
  }

  private static int ownHash(JsonValue value) {
    if (value instanceof JsonObject) {
      return OBJECT;
    }
    if (value instanceof JsonArray) {
      return ARRAY;
    }
    // An enum's own hash differs from run to run.
    return value.isNull() ? NULL : value.hashCode();
  }

  /** Not linear, or two values that swap places would leave the sum as it was. */
  private static int mix(int seed, int value) {
    int mixed = (31 * seed + value) * 0x9E3779B9;
    mixed = (mixed ^ (mixed >>> 16)) * 0x85EBCA6B;
    return mixed ^ (mixed >>> 13);
  }
}
