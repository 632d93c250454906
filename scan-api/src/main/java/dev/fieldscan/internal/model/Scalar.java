package dev.fieldscan.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types that one ready decoder reads whole. */
public enum Scalar {
  BOOLEAN("boolean", "java.lang.Boolean"),
  BYTE("byte", "java.lang.Byte"),
  SHORT("short", "java.lang.Short"),
  CHAR("char", "java.lang.Character"),
  INT("int", "java.lang.Integer"),
  LONG("long", "java.lang.Long"),
  FLOAT("float", "java.lang.Float"),
  DOUBLE("double", "java.lang.Double"),
  STRING("java.lang.String"),
  BIG_INTEGER("java.math.BigInteger"),
  BIG_DECIMAL("java.math.BigDecimal"),
  UUID("java.util.UUID"),
  INSTANT("java.time.Instant"),
  LOCAL_DATE("java.time.LocalDate"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime"),
  ZONED_DATE_TIME("java.time.ZonedDateTime"),
  LOCAL_DATE_TIME("java.time.LocalDateTime"),
  LOCAL_TIME("java.time.LocalTime"),
  DURATION("java.time.Duration"),
  URI("java.net.URI"),
  BASE64("byte[]"),
  INT_ARRAY("int[]"),
  LONG_ARRAY("long[]"),
  FLOAT_ARRAY("float[]"),
  OBJECT("java.lang.Object"),
  DOUBLE_ARRAY("double[]"),
  RAW("dev.fieldscan.reader.JsonView"),
  TREE("dev.fieldscan.tree.JsonValue");

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> typeNames;

  Scalar(String... typeNames) {
    this.typeNames = List.of(typeNames);
  }

  static @Nullable Scalar of(JavaType type) {
    for (Scalar scalar : values()) {
      if (scalar.typeNames.contains(type.name())) {
        return scalar;
      }
    }
    return null;
  }

  boolean isMutable() {
    return this == OBJECT || typeNames.get(0).endsWith("[]");
  }
}
