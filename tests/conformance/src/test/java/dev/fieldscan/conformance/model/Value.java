package dev.fieldscan.conformance.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/**
 * A tree read by Jackson's parser. Unlike Jackson's own it keeps repeated keys and source text.
 *
 * @param step the key or index that leads here
 * @param token the value's first token
 * @param text a scalar's decoded text
 */
public record Value(
    Object step, JsonToken token, String text, String source, List<Value> children) {
  private static final JsonFactory JACKSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(1000).build())
          .build();

  /** Reads a valid document. */
  public static Value read(String json) {
    try (JsonParser parser = JACKSON.createParser(ObjectReadContext.empty(), json.toCharArray())) {
      parser.nextToken();
      return read(null, parser, json);
    }
  }

  /** Returns null where Jackson refuses a lone surrogate in a key, which the grammar allows. */
  public static Value readOrNull(byte[] json) {
    try {
      return read(new String(json, UTF_8));
    } catch (StreamReadException e) {
      if (e.getMessage().contains("surrogate")) {
        return null;
      }
      throw e;
    }
  }

  private static Value read(Object step, JsonParser parser, String json) {
    JsonToken token = parser.currentToken();
    int start = (int) parser.currentTokenLocation().getCharOffset();
    String text = parser.getString();
    List<Value> children = new ArrayList<>();
    while (token.isStructStart() && !parser.nextToken().isStructEnd()) {
      Object childStep = children.size();
      if (token == JsonToken.START_OBJECT) {
        childStep = parser.currentName();
        parser.nextToken();
      }
      children.add(read(childStep, parser, json));
    }
    int end =
        token.isNumeric() ? start + text.length() : (int) parser.currentLocation().getCharOffset();
    return new Value(step, token, text, json.substring(start, end), children);
  }

  /** Returns the JSON that this string holds, or null if it is no such string. */
  public Value embedded() {
    boolean holdsJson =
        token == JsonToken.VALUE_STRING
            && Grammar.judge(text.getBytes(UTF_8)) == Grammar.Verdict.VALID;
    return holdsJson ? read(text) : null;
  }

  /** Returns how many containers deep this value is. */
  public int depth() {
    return token.isStructStart() ? 1 + children.stream().mapToInt(Value::depth).max().orElse(0) : 0;
  }

  /** Returns the length of the longest number in this value. */
  public int longestNumber() {
    return token.isNumeric()
        ? text.length()
        : children.stream().mapToInt(Value::longestNumber).max().orElse(0);
  }

  boolean isNull() {
    return token == JsonToken.VALUE_NULL;
  }

  boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  boolean isArray() {
    return token == JsonToken.START_ARRAY;
  }
}
