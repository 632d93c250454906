package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.BitSet;
import java.util.Collection;

/**
 * Writes the uses of the local variable that says which of an object's wanted keys have been met: a
 * {@code long}, or a {@code BitSet} for more than 64 keys.
 *
 * @param count how many keys are wanted
 */
record SeenKeys(String name, int count) {
  private boolean isWide() {
    return count > Long.SIZE;
  }

  CodeBlock declare() {
    return isWide()
        ? Syntax.statement("$1T $2L = new $1T($3L)", BitSet.class, name, count)
        : Syntax.statement("long $L = 0", name);
  }

  CodeBlock nextMember(String keys) {
    return isWide()
        ? CodeBlock.of("$T.nextMember(reader, $L, $L, $L)", Syntax.RECORDS, keys, count, name)
        : CodeBlock.of("$T.nextMember(reader, $L, $L)", Syntax.SCAN, keys, name);
  }

  CodeBlock add(String key) {
    return Syntax.statement(isWide() ? "$L.set($L)" : "$L |= 1L << $L", name, key);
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
