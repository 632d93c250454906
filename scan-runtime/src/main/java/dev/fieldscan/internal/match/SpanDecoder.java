package dev.fieldscan.internal.match;

/** Decodes checked text, as {@code ValueReader.fromSpan} does. */
@FunctionalInterface
public interface SpanDecoder {
  Object fromSpan(byte[] b, int from, int to, boolean isPlain);
}
