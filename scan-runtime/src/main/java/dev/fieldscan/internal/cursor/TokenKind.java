package dev.fieldscan.internal.cursor;

/** The constants of the public {@code Token}, by the same names, for the packages below it. */
public enum TokenKind {
  BEGIN_OBJECT,
  END_OBJECT,
  BEGIN_ARRAY,
  END_ARRAY,
  KEY,
  STRING,
  NUMBER,
  BOOLEAN,
  NULL,
  END,
  NEED_INPUT
}
