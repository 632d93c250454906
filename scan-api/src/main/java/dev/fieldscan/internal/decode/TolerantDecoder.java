package dev.fieldscan.internal.decode;

import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import org.jspecify.annotations.Nullable;

/** Takes another decoder's mismatch as absent. The matcher does the same along the path. */
public final class TolerantDecoder<T> extends Adapters.Delegate<T> {

  public TolerantDecoder(Builtin<T> inner) {
    super(inner, true);
  }

  @Override
  protected boolean turnsOutTolerant() {
    return true;
  }

  @Override
  public T decode(JsonReader reader) {
    return decodeTolerantly(reader);
  }

  @Override
  public @Nullable Object decodeOrTolerate(JsonReader reader) {
    return inner.decodeIfFits(reader);
  }

  @Override
  public boolean mayRead(Token kind) {
    return true;
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    Object value = inner.fromSpan(b, from, to, isPlain);
    return value == Verdict.MISMATCH ? TOLERATED : value;
  }
}
