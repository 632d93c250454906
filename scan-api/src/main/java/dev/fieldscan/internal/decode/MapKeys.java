package dev.fieldscan.internal.decode;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.util.regex.Pattern;

/** Reads the keys of an object as numbers, UUIDs or enum constants. */
final class MapKeys {
  /** One spelling for each number, so that no two keys mean one unseen. */
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,18}");

  private MapKeys() {}

  /** Returns the value of the key that has just been read, or throws. */
  @SuppressWarnings("unchecked") // Anything but a verdict is what the decoder gives.
  static <K> K decode(Builtin<K> decoder, String key, JsonReader reader) {
    boolean isNumber = !decoder.mayRead(Token.STRING);
    if (isNumber && !INTEGER.matcher(key).matches()) {
      throw reader.error("expected a key that is an integer, found another");
    }
    byte[] text = Utf8.encode(isNumber ? key : JsonValue.of(key).toString());
    Object value = decoder.fromSpan(text, 0, text.length, false);
    try {
      return value instanceof Verdict ? FrontDoor.scan(JsonView.of(text), decoder) : (K) value;
    } catch (FieldException e) {
      throw reader.error("as its key, " + e.reason());
    }
  }
}
