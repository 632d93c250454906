package dev.fieldscan.internal.path;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a JSON Pointer, as RFC 6901 writes it in a JSON string. */
public final class PointerParser {
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,9}");

  private PointerParser() {}

  /** Returns the steps, or throws IllegalArgumentException. */
  public static List<Step> parse(String text) {
    if (!text.isEmpty() && text.charAt(0) != '/') {
      throw PathText.refusal(
          text,
          0,
          text.charAt(0) == '#'
              ? "this is a URI fragment; give the pointer itself, as URI.getFragment returns it"
              : "a JSON Pointer is empty or starts with /");
    }
    for (int tilde = text.indexOf('~'); tilde >= 0; tilde = text.indexOf('~', tilde + 1)) {
      if (!text.startsWith("~0", tilde) && !text.startsWith("~1", tilde)) {
        throw PathText.refusal(text, tilde, "in a JSON Pointer, write ~0 for ~ and ~1 for /");
      }
    }
    return Arrays.stream(text.split("/", -1)).skip(1).map(PointerParser::step).toList();
  }

  /** Digits that no array can have as an index, such as 01, are a key like any other. */
  private static Step step(String token) {
    return INDEX.matcher(token).matches() && Long.parseLong(token) <= Integer.MAX_VALUE
        ? Step.ofKeyOrIndex(Integer.parseInt(token))
        : Step.ofKey(token.replace("~1", "/").replace("~0", "~"));
  }
}
