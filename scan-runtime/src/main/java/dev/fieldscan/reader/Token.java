package dev.fieldscan.reader;

/** What {@link JsonReader#peek()} finds next. */
public enum Token {
  BEGIN_OBJECT,
  END_OBJECT,
  BEGIN_ARRAY,
  END_ARRAY,
  KEY,
  STRING,
  NUMBER,
  BOOLEAN,
  NULL,
  /** The end of the input, or of the one value that a callback or decoder was given. */
  END,
  /** A chunked reader has to be fed before the next token is whole. */
  NEED_INPUT
}
