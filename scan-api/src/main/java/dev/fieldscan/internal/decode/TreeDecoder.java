package dev.fieldscan.internal.decode;

import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonBoolean;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;

/** Reads any value as a tree. The usual scalars of a matched message need no reader. */
public final class TreeDecoder extends Builtin<JsonValue> {
  @Override
  public JsonValue decode(JsonReader reader) {
    return JsonValue.read(reader);
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    int first = b[from];
    if (first == '"') {
      return new JsonString(SpanReads.text(b, from, to, isPlain));
    } else if (first == 't' || first == 'f') {
      return new JsonBoolean(first == 't');
    }
    // Any other number is spelled in its own way, or depends on the reader's limits.
    long natural = Numbers.isDigit(first) ? Numbers.digitsValue(b, from, to) : -1;
    return natural >= 0 ? JsonValue.of(natural) : Verdict.UNDECIDED;
  }

  @Override
  public boolean mayRead(Token found) {
    return true;
  }

  @Override
  public boolean takesNull() {
    return true;
  }
}
