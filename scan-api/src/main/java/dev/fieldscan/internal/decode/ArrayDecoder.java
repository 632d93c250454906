package dev.fieldscan.internal.decode;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.lang.reflect.Array;
import java.util.List;

/** Reads what another decoder gives as a list, as an array. */
public final class ArrayDecoder extends Builtin<Object> {
  private final Builtin<? extends List<?>> list;
  private final Class<?> elementType;

  public ArrayDecoder(Builtin<? extends List<?>> list, Class<?> arrayType) {
    this.list = list;
    elementType = arrayType.getComponentType();
  }

  @Override
  public Object decode(JsonReader reader) {
    List<?> values = list.decode(reader);
    Object array = Array.newInstance(elementType, values.size());
    try {
      if (array instanceof Object[] objects) {
        return values.toArray(objects);
      }
      for (int i = 0; i < values.size(); i++) {
        Array.set(array, i, values.get(i));
      }
      return array;
    } catch (IllegalArgumentException | ArrayStoreException e) {
      // A user's decoder has given null for a primitive, or a value of another class.
      throw rejected(reader, e);
    }
  }

  @Override
  public boolean mayRead(Token kind) {
    return list.mayRead(kind);
  }
}
