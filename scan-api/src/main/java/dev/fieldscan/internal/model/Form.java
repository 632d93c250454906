package dev.fieldscan.internal.model;

import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** How one JSON value becomes a Java value. */
public sealed interface Form {
  /** Returns the type that is filled; for the number in an {@code OptionalInt}, that holder. */
  JavaType type();

  /** Returns whether a user's decoder reads the value, be it optional or not. */
  default boolean hasCustomDecoder() {
    return this instanceof Custom
        || (this instanceof Maybe maybe && maybe.value().hasCustomDecoder())
        || (this instanceof Embedded embedded && embedded.value().hasCustomDecoder());
  }

  /** Returns whether a built-in decoder reads a JSON null as a value, rather than as absence. */
  default boolean takesNull() {
    if (this instanceof Maybe maybe) {
      return maybe.holder() == Holder.OPTIONAL && maybe.value().takesNull();
    }
    return this instanceof Simple simple
        && (simple.scalar() == Scalar.RAW
            || simple.scalar() == Scalar.TREE
            || simple.scalar() == Scalar.OBJECT);
  }

  /** A value that a ready decoder reads. */
  record Simple(JavaType type, Scalar scalar) implements Form {}

  /** An instant that may be a count since 1970. */
  record Count(JavaType type, ChronoUnit unit) implements Form {}

  /** A value that may also stand inside a string. */
  record Embedded(JavaType type, Form value) implements Form {}

  /** An enum constant, by one of its {@link EnumSpellings}. */
  record Constant(JavaType type) implements Form {}

  /** A record or a union, whose {@link Definition} the {@link Schema} holds. */
  record Reference(JavaType type) implements Form {}

  /** A value that a decoder of the user's reads. */
  record Custom(JavaType type, JavaType decoder) implements Form {}

  /** A value that may be absent. */
  record Maybe(JavaType type, Holder holder, Form value) implements Form {}

  /**
   * The elements of an array or the members of an object.
   *
   * @param key how the keys of a map are read, unless they are strings
   * @param oneOrMany whether a value that is no array stands for one element
   */
  record Many(
      JavaType type, Container container, Form element, @Nullable Form key, boolean oneOrMany)
      implements Form {}

  /** What holds a value that may be absent. */
  enum Holder {
    NULLABLE,
    OPTIONAL,
    OPTIONAL_INT,
    OPTIONAL_LONG,
    OPTIONAL_DOUBLE
  }

  /** What holds many values. */
  enum Container {
    LIST,
    SET,
    MAP,
    ARRAY
  }
}
