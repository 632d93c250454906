package dev.fieldscan.internal.model;

/** How one JSON value becomes a Java value. */
public sealed interface Shape {
  /** Returns the type that is filled; for the number in an {@code OptionalInt}, that holder. */
  JavaType type();

  /** A value that a ready decoder reads. */
  record Simple(JavaType type, Scalar scalar) implements Shape {}

  /** An enum constant, by its name. */
  record Constant(JavaType type) implements Shape {}

  /** A record or a union, whose {@link Definition} the {@link Schema} holds. */
  record Reference(JavaType type) implements Shape {}

  /** A value that a decoder of the user's reads. */
  record Custom(JavaType type, JavaType decoder) implements Shape {}

  /** A value that may be absent. */
  record Maybe(JavaType type, Holder holder, Shape value) implements Shape {}

  /** The elements of an array or the members of an object. */
  record Many(JavaType type, Container container, Shape element) implements Shape {}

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
    MAP
  }
}
