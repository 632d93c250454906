package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.BitSet;
import java.util.Collection;

/**
 * A local variable that holds some of an object's keys: a {@code long}, or past 64 a BitSet.
 *
 * @param count how many keys the object has
 */
record KeySet(String name, int count) {
  private boolean isWide() {
    return count > Long.SIZE;
  }

  CodeBlock declare() {
    return isWide()
        ? Code.statement("$1T $2L = new $1T($3L)", BitSet.class, name, count)
        : Code.statement("long $L = 0", name);
  }

  CodeBlock nextMember(String keys) {
    return isWide()
        ? CodeBlock.of("$T.nextMember(reader, $L, $L, $L)", Code.RECORDS, keys, count, name)
        : CodeBlock.of("$T.nextMember(reader, $L, $L)", Code.SCAN, keys, name);
  }

  CodeBlock add(String key) {
    return Code.statement(isWide() ? "$L.set($L)" : "$L |= 1L << $L", name, key);
  }

  CodeBlock has(String key) {
    return CodeBlock.of(isWide() ? "$L.get($L)" : "($L & 1L << $L) != 0", name, key);
  }

  CodeBlock lacks(int key) {
    return CodeBlock.of(isWide() ? "!$L.get($L)" : "($L & 1L << $L) == 0", name, key);
  }

  /** Returns a test that holds if, but perhaps not only if, one of the keys is lacking. */
  CodeBlock mayLackAny(Collection<Integer> keys) {
    if (isWide()) {
      return CodeBlock.of("$L.cardinality() < $L", name, count);
    }
    long mask = keys.stream().mapToLong(key -> 1L << key).reduce(0, (a, b) -> a | b);
    String bits = count <= 16 ? "0b" + Long.toBinaryString(mask) : "0x" + Long.toHexString(mask);
    return CodeBlock.of("(~$L & $LL) != 0", name, bits);
  }
}
