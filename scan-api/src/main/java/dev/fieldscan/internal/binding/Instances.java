package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Property;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the values of the user's types, or stand-ins where those types cannot be run. */
interface Instances {
  /** Returns the canonical constructor of a record. */
  Function<@Nullable Object[], Object> constructor(JavaType type);

  Decoder<?> enumDecoder(JavaType type);

  /** Returns an instance of a class named by {@code @DecodeWith}. */
  Decoder<?> customDecoder(Form.Custom custom);

  /** Returns the decoder of an array, given that of its elements as a list. */
  Decoder<?> arrayDecoder(JavaType type, Builtin<? extends List<?>> list);

  /** Returns the supplier of a property's default, given its text and how that is read. */
  Supplier<?> defaultOf(Property property, String json, Decoder<?> decoder);
}
