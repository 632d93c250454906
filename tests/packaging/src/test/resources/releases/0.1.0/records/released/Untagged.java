package released;

import dev.fieldscan.At;
import dev.fieldscan.Scan;

@Scan
public sealed interface Untagged permits Untagged.Numeric, Untagged.Pair, Untagged.Named {
  record Numeric(@At("") long value) implements Untagged {}

  record Pair(String name, Untagged next) implements Untagged {}

  record Named(String name) implements Untagged {}
}
