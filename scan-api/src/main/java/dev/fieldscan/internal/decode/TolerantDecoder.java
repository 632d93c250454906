package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import org.jspecify.annotations.Nullable;

/** Takes another decoder's mismatch as absent. The matcher does the same along the path. */
public final class TolerantDecoder<T> extends Adapters.Forwarder<T> {
  private final Builtin<T> inner;

  public TolerantDecoder(Builtin<T> inner) {
    super(true);
    this.inner = inner;
  }

  @Override
  Decoder<T> inner() {
    return inner;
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
  public boolean readsSpans() {
    return inner.readsSpans();
  }

  @Override
  public @Nullable T fromSpan(Cursor c, int slot) {
    return inner.fromSpan(c, slot);
  }
}
