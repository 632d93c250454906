package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Property;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the values of the user's types, or stand-ins where those types cannot be run. */
interface Instances {
  /** Returns the canonical constructor of a record. */
  Function<@Nullable Object[], Object> constructor(JavaType type);

  Decoder<?> enumDecoder(JavaType type);

  /** Returns an instance of a class named by {@code @DecodeWith}. */
  Decoder<?> customDecoder(JavaType type);

  /** Returns the supplier of a property's default, given its text and how that is read. */
  Supplier<?> defaultOf(Property property, String json, Decoder<?> decoder);
}
