package dev.fieldscan.internal.decode;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an array as a list, and any other value as a list of one. */
public final class OneOrManyDecoder<T> extends Builtin<List<T>> {
  private final Builtin<T> element;
  private final Containers.ListOf<T> many;

  public OneOrManyDecoder(Builtin<T> element) {
    this.element = element;
    many = new Containers.ListOf<>(element);
  }

  @Override
  public List<T> decode(JsonReader reader) {
    return reader.peek() == Token.BEGIN_ARRAY
        ? many.decode(reader)
        : Collections.singletonList(element.read(reader));
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.BEGIN_ARRAY || element.mayRead(kind);
  }

  @Override
  public @Nullable String spell(Object value) {
    return element.spell(value);
  }
}
